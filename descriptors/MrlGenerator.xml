<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.MrlGenerator</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>MrlGenerator</name>
    <description>Writes each derivation that a SynchronousParser found as an expression of the formal language, with the words behind each part.</description>
    <configurationParameters>
      <!-- The parser's model, which holds the formal grammar. -->
      <configurationParameter><name>modelLocation</name><type>String</type><mandatory>true</mandatory></configurationParameter>
      <!-- A lexicon of names to add to the model. Give the same to LexiconFilter, SynchronousParser and MrlGenerator. -->
      <configurationParameter><name>addedLexiconLocation</name><type>String</type></configurationParameter>
    </configurationParameters>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Tandem"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.internal.Derivation</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Meaning</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.MeaningPart</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.MeaningTreeNode</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Unexplained</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
