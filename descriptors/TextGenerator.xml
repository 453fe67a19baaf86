<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.transfer.TextGenerator</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>TextGenerator</name>
    <description>Gives each Translation its text. It follows StructuralTransfer.</description>
    <configurationParameters>
      <configurationParameter>
        <name>grammarLocation</name><type>String</type><mandatory>true</mandatory>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>grammarLocation</name><value><string>examples/pt-en</string></value></nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription>
      <imports><import name="org.tandemnlp.type.Transfer"/></imports>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.transfer.TreeNode</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.transfer.Translation</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.transfer.Translation</type>
        </outputs>
      </capability>
    </capabilities>
  </analysisEngineMetaData>
</analysisEngineDescription>
