<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.unl.UnlParser</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>UnlParser</name>
    <description>Marks the graphs of a UNL document, or of a text with one graph a line.</description>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Unl"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs></inputs>
        <outputs><type allAnnotatorFeatures="true">org.tandemnlp.type.unl.UnlGraph</type></outputs>
      </capability>
    </capabilities>
  </analysisEngineMetaData>
</analysisEngineDescription>
