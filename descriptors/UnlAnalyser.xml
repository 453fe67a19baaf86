<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.unl.UnlAnalyser</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>UnlAnalyser</name>
    <description>Gives each sentence its UNL graph.</description>
    <configurationParameters>
      <configurationParameter><name>grammarLocation</name><type>String</type><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>trace</name><type>Boolean</type></configurationParameter>
      <configurationParameter><name>wordnetLocation</name><type>String</type></configurationParameter>
      <configurationParameter><name>readable</name><type>Boolean</type></configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <!-- Or the folder of your own dictionary and grammar. -->
      <nameValuePair><name>grammarLocation</name><value><string>classpath:/org/tandemnlp/unl/en</string></value></nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Unl"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs></inputs>
        <outputs><type allAnnotatorFeatures="true">org.tandemnlp.type.unl.UnlGraph</type></outputs>
      </capability>
    </capabilities>
  </analysisEngineMetaData>
</analysisEngineDescription>
