<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.unl.UnlGenerator</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>UnlGenerator</name>
    <description>Puts each UNL graph into words.</description>
    <configurationParameters>
      <configurationParameter><name>grammarLocation</name><type>String</type><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>trace</name><type>Boolean</type></configurationParameter>
      <configurationParameter><name>wordnetLocation</name><type>String</type></configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <!-- Or the folder of your own dictionary and grammar. -->
      <nameValuePair><name>grammarLocation</name><value><string>classpath:/org/tandemnlp/unl/pt</string></value></nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Unl"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs><type allAnnotatorFeatures="true">org.tandemnlp.type.unl.UnlGraph</type></inputs>
        <outputs><type allAnnotatorFeatures="true">org.tandemnlp.type.unl.UnlText</type></outputs>
      </capability>
    </capabilities>
  </analysisEngineMetaData>
</analysisEngineDescription>
