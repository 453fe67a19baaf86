<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.MrlGenerator</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>MrlGenerator</name>
    <description>Makes a Meaning of each Derivation that a SynchronousParser found, in the notation of the model's examples.</description>
    <configurationParameters>
      <!-- The parser's model. The derivations of other models are left alone. -->
      <configurationParameter><name>modelLocation</name><type>String</type><mandatory>true</mandatory></configurationParameter>
      <!-- A lexicon of names to add to the model. Give the same to LexiconFilter, SynchronousParser and MrlGenerator. -->
      <configurationParameter><name>addedLexiconLocation</name><type>String</type></configurationParameter>
    </configurationParameters>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Tandem"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Derivation</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Meaning</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
