<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.dkpro.core.tokit.BreakIteratorSegmenter</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>BreakIteratorSegmenter</name>
    <description>DKPro Core's segmenter, which follows Java's rules for sentences and words.</description>
    <configurationParameters>
      <configurationParameter><name>splitAtApostrophe</name><type>Boolean</type></configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>splitAtApostrophe</name><value><boolean>false</boolean></value></nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription><imports><import name="org.tandemnlp.type.Tandem"/></imports></typeSystemDescription>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
