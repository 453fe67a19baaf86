<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.ValueFilter</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>ValueFilter</name>
    <description>Marks ordinals, percentages, amounts of money, durations, dates and times as mentions of those kinds.</description>
    <configurationParameters>
      <!-- The local time that "tomorrow" counts from, such as 2027-03-03T08:00:00; by default the present. -->
      <configurationParameter><name>now</name><type>String</type></configurationParameter>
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
