<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.WeightEstimator</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>WeightEstimator</name>
    <description>Weights the rules of a corpus, and writes them with the front stages' settings as a model.</description>
    <configurationParameters>
      <!-- The path of the model file to write. -->
      <configurationParameter><name>targetLocation</name><type>String</type><mandatory>true</mandatory></configurationParameter>
      <!-- "log-linear", the default learner, or "relative-frequency", the published estimator. -->
      <configurationParameter><name>method</name><type>String</type></configurationParameter>
      <!-- A path or classpath: location of rules of your own, which win over learned ones. -->
      <configurationParameter><name>rulesLocation</name><type>String</type></configurationParameter>
      <!-- The encoding of the rules. -->
      <configurationParameter><name>sourceEncoding</name><type>String</type></configurationParameter>
      <!-- How many threads learn; by default one for each processor. -->
      <configurationParameter><name>threads</name><type>Integer</type></configurationParameter>
      <!-- Components of the default learner to switch off, such as "reranker". -->
      <configurationParameter><name>without</name><type>String</type><multiValued>true</multiValued></configurationParameter>
      <!-- A word2vec or fastText text file, or "none". English has vectors built in. -->
      <configurationParameter><name>vectorsLocation</name><type>String</type></configurationParameter>
      <!-- The share of its answers that the model is to get right, by abstaining. -->
      <configurationParameter><name>precision</name><type>Float</type></configurationParameter>
    </configurationParameters>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Tandem"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Example</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.MeaningNode</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Link</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.ExtractedRule</type>
        </inputs>
        <outputs/>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>false</modifiesCas><multipleDeploymentAllowed>false</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
