<?xml version="1.0" encoding="UTF-8"?>
<collectionReaderDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <implementationName>org.tandemnlp.annotators.CorpusReader</implementationName>
  <processingResourceMetaData>
    <name>CorpusReader</name>
    <description>Reads a corpus in TSV, CSV, JSON Lines or WASP's XML as one document, with a sentence on each line.</description>
    <configurationParameters>
      <!-- The path or classpath: location of the corpus. -->
      <configurationParameter><name>sourceLocation</name><type>String</type><mandatory>true</mandatory></configurationParameter>
      <!-- The encoding of the file. -->
      <configurationParameter><name>sourceEncoding</name><type>String</type></configurationParameter>
      <!-- The language of the sentences, English by default. -->
      <configurationParameter><name>language</name><type>String</type></configurationParameter>
      <!-- The name of the column that holds the sentences. -->
      <configurationParameter><name>sentenceColumn</name><type>String</type></configurationParameter>
      <!-- The name of the column that holds the meanings; in XML, the language of the meanings. -->
      <configurationParameter><name>meaningColumn</name><type>String</type></configurationParameter>
    </configurationParameters>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Tandem"/></imports></typeSystemDescription>
    <capabilities>
      <capability>
        <inputs/>
        <outputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Example</type>
        </outputs>
      </capability>
    </capabilities>
  </processingResourceMetaData>
</collectionReaderDescription>
