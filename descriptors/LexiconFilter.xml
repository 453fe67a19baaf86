<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.LexiconFilter</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>LexiconFilter</name>
    <description>Marks the phrases of a lexicon as mentions of the kind "name".</description>
    <configurationParameters>
      <!-- A path or classpath: location of a table with the columns phrase, meaning and type. -->
      <configurationParameter><name>lexiconLocation</name><type>String</type></configurationParameter>
      <!-- The encoding of the file. -->
      <configurationParameter><name>sourceEncoding</name><type>String</type></configurationParameter>
      <!-- Further entries, each a phrase, a meaning and a type with tabs between. -->
      <configurationParameter><name>entries</name><type>String</type><multiValued>true</multiValued></configurationParameter>
      <!-- A model whose lexicon to use, unless a file or entries are given. -->
      <configurationParameter><name>modelLocation</name><type>String</type></configurationParameter>
      <!-- A lexicon of names to add to the model. Give the same to LexiconFilter, SynchronousParser and MrlGenerator. -->
      <configurationParameter><name>addedLexiconLocation</name><type>String</type></configurationParameter>
      <!-- Whether a phrase also matches words that have the same stems. -->
      <configurationParameter><name>matchStems</name><type>Boolean</type></configurationParameter>
      <!-- Whether to go on, with a warning, without the rows of the file that cannot be read. -->
      <configurationParameter><name>skipInvalid</name><type>Boolean</type></configurationParameter>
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
