<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.syntax.Chunker</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>Chunker</name>
    <description>Marks the chunks of each sentence. Set modelLocation or patternsLocation.</description>
    <configurationParameters>
      <!-- A model learned from chunks. -->
      <configurationParameter><name>modelLocation</name><type>String</type></configurationParameter>
      <!-- A file of tag patterns. -->
      <configurationParameter><name>patternsLocation</name><type>String</type></configurationParameter>
    </configurationParameters>
    <typeSystemDescription>
      <imports>
        <import name="desc.type.LexicalUnits_customized"/>
        <import name="desc.type.POS_customized"/>
        <import name="desc.type.Chunks"/>
      </imports>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
