<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="Tokenizer"><import location="Tokenizer.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="Stemmer"><import location="Stemmer.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="NumberFilter"><import location="NumberFilter.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="ValueFilter"><import location="ValueFilter.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="IdentifierFilter"><import location="IdentifierFilter.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="LexiconFilter"><import location="LexiconFilter.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="RemovalFilter"><import location="RemovalFilter.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="SynchronousParser"><import location="SynchronousParser.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="MrlGenerator"><import location="MrlGenerator.xml"/></delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>parse</name>
    <description>From text to meanings, with a model that was learned with the usual front stages.</description>
    <configurationParameters>
      <configurationParameter>
        <name>modelLocation</name><type>String</type><mandatory>true</mandatory>
        <overrides><parameter>Tokenizer/modelLocation</parameter><parameter>LexiconFilter/modelLocation</parameter><parameter>SynchronousParser/modelLocation</parameter><parameter>MrlGenerator/modelLocation</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>best</name><type>Integer</type>
        <overrides><parameter>SynchronousParser/best</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>minConfidence</name><type>Float</type>
        <overrides><parameter>SynchronousParser/minConfidence</parameter></overrides>
      </configurationParameter>
    </configurationParameters>
    <flowConstraints>
      <fixedFlow>
        <node>Tokenizer</node>
        <node>Stemmer</node>
        <node>NumberFilter</node>
        <node>ValueFilter</node>
        <node>IdentifierFilter</node>
        <node>LexiconFilter</node>
        <node>RemovalFilter</node>
        <node>SynchronousParser</node>
        <node>MrlGenerator</node>
      </fixedFlow>
    </flowConstraints>
    <capabilities>
      <capability>
        <inputs/>
        <outputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Mention</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Ignored</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.MeaningPart</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.MeaningTreeNode</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Unexplained</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Doubt</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Meaning</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
