<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.Aligner</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>Aligner</name>
    <description>Learns by EM which node of its meaning each word of a corpus stands for.</description>
    <configurationParameters>
      <!-- "ibm1", "ibm2" or "hmm". -->
      <configurationParameter><name>model</name><type>String</type></configurationParameter>
      <!-- What words are aligned to: the meaning's "words", its "nodes" or its "rules". -->
      <configurationParameter><name>target</name><type>String</type></configurationParameter>
      <!-- The passes of EM for model 1, and again for the model that follows it. -->
      <configurationParameter><name>iterations</name><type>Integer</type></configurationParameter>
    </configurationParameters>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Tandem"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Example</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.MeaningNode</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Link</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
