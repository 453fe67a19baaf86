<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.transfer.MorphologicalAnalyzer</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>MorphologicalAnalyzer</name>
    <description>Adds the readings of the words of each Sentence.</description>
    <configurationParameters>
      <configurationParameter>
        <name>grammarLocation</name><type>String</type><mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>maxSentenceLength</name><type>Integer</type><mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>wordnetLocation</name><type>String</type><mandatory>false</mandatory>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>grammarLocation</name><value><string>examples/pt-en</string></value></nameValuePair>
      <nameValuePair><name>maxSentenceLength</name><value><integer>100</integer></value></nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription>
      <imports><import name="org.tandemnlp.type.Transfer"/></imports>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.transfer.LexicalItem</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.transfer.Translation</type>
        </outputs>
      </capability>
    </capabilities>
  </analysisEngineMetaData>
</analysisEngineDescription>
