<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.PharaohAligner</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>PharaohAligner</name>
    <description>Stands in for the Aligner, with links that another program wrote.</description>
    <configurationParameters>
      <!-- The path of a file with a line such as 0-0 1-2 for each example that the MRL parser accepted. -->
      <configurationParameter><name>alignmentLocation</name><type>String</type><mandatory>true</mandatory></configurationParameter>
      <!-- The path of a file to write, with the line words ||| nodes that fast_align takes for each example. -->
      <configurationParameter><name>bitextLocation</name><type>String</type></configurationParameter>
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
