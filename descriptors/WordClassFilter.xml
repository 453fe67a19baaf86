<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.WordClassFilter</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>WordClassFilter</name>
    <description>Marks words and phrases that are to be read as one word, the label of their class.</description>
    <configurationParameters>
      <!-- The classes, each as label=phrase, or label=phrase|phrase for several. -->
      <configurationParameter><name>classes</name><type>String</type><multiValued>true</multiValued></configurationParameter>
      <!-- A path or classpath: location of a table with the columns phrase and class. -->
      <configurationParameter><name>classesLocation</name><type>String</type></configurationParameter>
      <!-- The encoding of the file. -->
      <configurationParameter><name>sourceEncoding</name><type>String</type></configurationParameter>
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
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
