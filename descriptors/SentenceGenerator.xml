<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.SentenceGenerator</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>Tandem Sentence Generator</name>
    <description>Says each Meaning in words. Set modelLocation, and put it after the MRL generator.</description>
    <configurationParameters>
      <configurationParameter><name>modelLocation</name><type>String</type><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>modelName</name><type>String</type></configurationParameter>
      <configurationParameter><name>candidates</name><type>Integer</type></configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>modelLocation</name><value><string>my.model</string></value></nameValuePair>
      <nameValuePair><name>candidates</name><value><integer>100</integer></value></nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Tandem"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Meaning</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Paraphrase</type>
        </outputs>
      </capability>
    </capabilities>
  </analysisEngineMetaData>
</analysisEngineDescription>
