<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.syntax.ConstituencyParser</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>ConstituencyParser</name>
    <description>Gives each sentence its likeliest tree. Set modelLocation or grammarLocation.</description>
    <configurationParameters>
      <!-- A model learned from a treebank. -->
      <configurationParameter><name>modelLocation</name><type>String</type></configurationParameter>
      <!-- A grammar in NLTK's notation. -->
      <configurationParameter><name>grammarLocation</name><type>String</type></configurationParameter>
      <!-- For a grammar: cky or earley. -->
      <configurationParameter><name>algorithm</name><type>String</type></configurationParameter>
      <!-- In tokens. -->
      <configurationParameter><name>maxSentenceLength</name><type>Integer</type></configurationParameter>
      <!-- Whether to replace the tags that tokens have. -->
      <configurationParameter><name>writePOS</name><type>Boolean</type></configurationParameter>
    </configurationParameters>
    <typeSystemDescription>
      <imports>
        <import name="desc.type.LexicalUnits_customized"/>
        <import name="desc.type.POS_customized"/>
        <import name="desc.type.Constituency_customized"/>
        <import name="desc.type.PennTree"/>
      </imports>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
