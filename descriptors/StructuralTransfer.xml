<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.transfer.StructuralTransfer</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>StructuralTransfer</name>
    <description>Adds verified pairs of source and target trees. It follows MorphologicalAnalyzer.</description>
    <configurationParameters>
      <configurationParameter>
        <name>grammarLocation</name><type>String</type><mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>best</name><type>Integer</type><mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>wordnetLocation</name><type>String</type><mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>partial</name><type>Boolean</type><mandatory>false</mandatory>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>grammarLocation</name><value><string>examples/pt-en</string></value></nameValuePair>
      <nameValuePair><name>best</name><value><integer>1</integer></value></nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription>
      <imports><import name="org.tandemnlp.type.Transfer"/></imports>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.transfer.LexicalItem</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.transfer.TreeNode</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.transfer.Translation</type>
        </outputs>
      </capability>
    </capabilities>
  </analysisEngineMetaData>
</analysisEngineDescription>
