<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="MorphologicalAnalyzer"><import location="MorphologicalAnalyzer.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="StructuralTransfer"><import location="StructuralTransfer.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="TextGenerator"><import location="TextGenerator.xml"/></delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Transfer</name>
    <description>Translates each Sentence. Put a segmenter before it.</description>
    <configurationParameters>
      <configurationParameter>
        <name>grammarLocation</name><type>String</type><mandatory>true</mandatory>
        <overrides>
          <parameter>MorphologicalAnalyzer/grammarLocation</parameter>
          <parameter>StructuralTransfer/grammarLocation</parameter>
          <parameter>TextGenerator/grammarLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>best</name><type>Integer</type><mandatory>false</mandatory>
        <overrides>
          <parameter>StructuralTransfer/best</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>wordnetLocation</name><type>String</type><mandatory>false</mandatory>
        <overrides>
          <parameter>MorphologicalAnalyzer/wordnetLocation</parameter>
          <parameter>StructuralTransfer/wordnetLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>partial</name><type>Boolean</type><mandatory>false</mandatory>
        <overrides>
          <parameter>StructuralTransfer/partial</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>grammarLocation</name><value><string>examples/pt-en</string></value></nameValuePair>
      <nameValuePair><name>best</name><value><integer>1</integer></value></nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow><node>MorphologicalAnalyzer</node><node>StructuralTransfer</node><node>TextGenerator</node></fixedFlow>
    </flowConstraints>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.transfer.LexicalItem</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.transfer.Translation</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.transfer.TreeNode</type>
        </outputs>
      </capability>
    </capabilities>
  </analysisEngineMetaData>
</analysisEngineDescription>
