<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <!-- To start from a UNL document, import UnlParser.xml here. -->
    <delegateAnalysisEngine key="source"><import location="UnlAnalyser.xml"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="target"><import location="UnlGenerator.xml"/></delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>unl-translate</name>
    <description>Translates English into Portuguese through UNL.</description>
    <flowConstraints><fixedFlow><node>source</node><node>target</node></fixedFlow></flowConstraints>
    <capabilities>
      <capability>
        <inputs/>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.unl.UnlGraph</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.unl.UnlText</type>
        </outputs>
      </capability>
    </capabilities>
  </analysisEngineMetaData>
</analysisEngineDescription>
