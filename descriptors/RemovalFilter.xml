<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.RemovalFilter</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>RemovalFilter</name>
    <description>Marks words for the learner and the parser to pass over.</description>
    <configurationParameters>
      <!-- The words or phrases, in any letter case. -->
      <configurationParameter><name>words</name><type>String</type><multiValued>true</multiValued></configurationParameter>
      <!-- A path or classpath: location of a file with one more word or phrase on each line. -->
      <configurationParameter><name>wordsLocation</name><type>String</type></configurationParameter>
      <!-- The encoding of the file. -->
      <configurationParameter><name>sourceEncoding</name><type>String</type></configurationParameter>
      <!-- Regular expressions, each matched against whole words in any letter case. -->
      <configurationParameter><name>patterns</name><type>String</type><multiValued>true</multiValued></configurationParameter>
      <!-- Whether all punctuation is passed over, brackets and quotes included. -->
      <configurationParameter><name>punctuation</name><type>Boolean</type></configurationParameter>
      <!-- Whether the marks that end a sentence are passed over, so that typing them changes nothing. -->
      <configurationParameter><name>finalPunctuation</name><type>Boolean</type></configurationParameter>
      <!-- The language of the text. -->
      <configurationParameter><name>language</name><type>String</type></configurationParameter>
      <!-- The version of the stage's behavior; by default the latest. -->
      <configurationParameter><name>version</name><type>String</type></configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>punctuation</name><value><boolean>true</boolean></value></nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Tandem"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Ignored</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
