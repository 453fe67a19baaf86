<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.IdentifierFilter</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>IdentifierFilter</name>
    <description>Marks text that can be copied into a meaning as it is, as mentions of the kind "identifier".</description>
    <configurationParameters>
      <!-- Regular expressions, sought in each sentence. -->
      <configurationParameter><name>patterns</name><type>String</type><multiValued>true</multiValued></configurationParameter>
      <!-- Whether the named entities that an earlier annotator found are identifiers too. -->
      <configurationParameter><name>namedEntities</name><type>Boolean</type></configurationParameter>
      <!-- The language of the text. -->
      <configurationParameter><name>language</name><type>String</type></configurationParameter>
      <!-- The version of the stage's behavior; by default the latest. -->
      <configurationParameter><name>version</name><type>String</type></configurationParameter>
    </configurationParameters>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Tandem"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Mention</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
