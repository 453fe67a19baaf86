<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="Tokenizer"><import location="../Tokenizer.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="Stemmer"><import location="../Stemmer.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="NumberFilter"><import location="../NumberFilter.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="ValueFilter"><import location="../ValueFilter.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="IdentifierFilter"><import location="../IdentifierFilter.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="LexiconFilter"><import location="../LexiconFilter.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="RemovalFilter"><import location="../RemovalFilter.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="MrlParser"><import location="../MrlParser.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="PharaohAligner"><import location="../PharaohAligner.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="RuleExtractor"><import location="../RuleExtractor.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="WeightEstimator"><import location="../WeightEstimator.xml"/></delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>pharaoh</name>
    <description>The learn aggregate, with another program's links in place of the Aligner's.</description>
    <configurationParameters>
      <configurationParameter>
        <name>targetLocation</name><type>String</type><mandatory>true</mandatory>
        <overrides><parameter>WeightEstimator/targetLocation</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>alignmentLocation</name><type>String</type>
        <overrides><parameter>PharaohAligner/alignmentLocation</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>bitextLocation</name><type>String</type>
        <overrides><parameter>PharaohAligner/bitextLocation</parameter></overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>alignmentLocation</name><value><string>links.txt</string></value></nameValuePair>
      <nameValuePair><name>bitextLocation</name><value><string>bitext.txt</string></value></nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>Tokenizer</node>
        <node>Stemmer</node>
        <node>NumberFilter</node>
        <node>ValueFilter</node>
        <node>IdentifierFilter</node>
        <node>LexiconFilter</node>
        <node>RemovalFilter</node>
        <node>MrlParser</node>
        <node>PharaohAligner</node>
        <node>RuleExtractor</node>
        <node>WeightEstimator</node>
      </fixedFlow>
    </flowConstraints>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Example</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Mention</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Ignored</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.MeaningNode</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Link</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.ExtractedRule</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>false</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
