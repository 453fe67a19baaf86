<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.MrlParser</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>MrlParser</name>
    <description>Reads the meaning of each example as a tree of the formal language, which it loads from a grammar or infers from the meanings.</description>
    <configurationParameters>
      <!-- The path of a JSON Schema, a list of tools, or a grammar in ANTLR 4's notation or in WASP's. -->
      <configurationParameter><name>grammarLocation</name><type>String</type></configurationParameter>
      <!-- The operators whose arguments may come in any order. -->
      <configurationParameter><name>unordered</name><type>String</type><multiValued>true</multiValued></configurationParameter>
      <configurationParameter><name>variables</name><type>String</type></configurationParameter>
      <!-- Whether to go on, with a warning, without the examples and names that cannot be used. -->
      <configurationParameter><name>skipInvalid</name><type>Boolean</type></configurationParameter>
      <!-- The most words in an example, not counting those that are ignored. -->
      <configurationParameter><name>maxSentenceLength</name><type>Integer</type></configurationParameter>
      <!-- Operators and constants that the aligner passes over. -->
      <configurationParameter><name>ignoredTerms</name><type>String</type><multiValued>true</multiValued></configurationParameter>
      <!-- Regular expressions for more of those, each matched against a whole operator or constant. -->
      <configurationParameter><name>ignoredPatterns</name><type>String</type><multiValued>true</multiValued></configurationParameter>
    </configurationParameters>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Tandem"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Example</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.MeaningNode</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
