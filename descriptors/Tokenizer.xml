<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.Tokenizer</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>Tokenizer</name>
    <description>Cuts text into sentences and tokens.</description>
    <configurationParameters>
      <!-- Whether each line is one sentence. -->
      <configurationParameter><name>oneSentencePerLine</name><type>Boolean</type></configurationParameter>
      <!-- A model whose language to take, unless language is set. -->
      <configurationParameter><name>modelLocation</name><type>String</type></configurationParameter>
      <!-- The language of the text. -->
      <configurationParameter><name>language</name><type>String</type></configurationParameter>
      <!-- The version of the stage's behavior; by default the latest. -->
      <configurationParameter><name>version</name><type>String</type></configurationParameter>
    </configurationParameters>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Tandem"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs/>
        <outputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
