<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.SynchronousParser</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>SynchronousParser</name>
    <description>Finds the best derivations of each sentence under a model, or the reason why there is none.</description>
    <configurationParameters>
      <!-- The path or classpath: location of the model. -->
      <configurationParameter><name>modelLocation</name><type>String</type><mandatory>true</mandatory></configurationParameter>
      <!-- A lexicon of names to add to the model. Give the same to LexiconFilter, SynchronousParser and MrlGenerator. -->
      <configurationParameter><name>addedLexiconLocation</name><type>String</type></configurationParameter>
      <!-- What the results call the model. -->
      <configurationParameter><name>modelName</name><type>String</type></configurationParameter>
      <!-- The most meanings to give for a sentence. -->
      <configurationParameter><name>best</name><type>Integer</type></configurationParameter>
      <!-- Meanings with a lower confidence are withheld. -->
      <configurationParameter><name>minConfidence</name><type>Float</type></configurationParameter>
      <!-- The most words in a sentence, not counting those that are ignored. -->
      <configurationParameter><name>maxSentenceLength</name><type>Integer</type></configurationParameter>
      <!-- Whether each part of a meaning gets its rule and its heaviest features. -->
      <configurationParameter><name>explain</name><type>Boolean</type></configurationParameter>
    </configurationParameters>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Tandem"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Derivation</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.MeaningPart</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.MeaningTreeNode</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Unexplained</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Doubt</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
