<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.RuleExtractor</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>RuleExtractor</name>
    <description>Takes synchronous rules from aligned examples.</description>
    <configurationParameters>
      <!-- Whether to drop the cheapest links that would force nodes to merge. -->
      <configurationParameter><name>removeLinks</name><type>Boolean</type></configurationParameter>
      <!-- Whether unaligned words become gaps, rather than words that a rule demands. -->
      <configurationParameter><name>gaps</name><type>Boolean</type></configurationParameter>
      <!-- Whether to add the factored grammar, which the relative-frequency estimator then weights. -->
      <configurationParameter><name>factor</name><type>Boolean</type></configurationParameter>
      <!-- The most minimal rules that are joined in one. -->
      <configurationParameter><name>composition</name><type>Integer</type></configurationParameter>
    </configurationParameters>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Tandem"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Example</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.MeaningNode</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Link</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.ExtractedRule</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
