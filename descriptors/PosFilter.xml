<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.PosFilter</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>PosFilter</name>
    <description>Has words read as their part of speech, or passed over because of it.</description>
    <configurationParameters>
      <!-- The tags, fine or coarse, whose words are read as the tag. -->
      <configurationParameter><name>classTags</name><type>String</type><multiValued>true</multiValued></configurationParameter>
      <!-- The tags, fine or coarse, whose words are passed over. -->
      <configurationParameter><name>ignoredTags</name><type>String</type><multiValued>true</multiValued></configurationParameter>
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
          <type allAnnotatorFeatures="true">org.tandemnlp.type.WordClass</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Ignored</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
