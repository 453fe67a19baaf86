<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.transfer.TextGenerator</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>TextGenerator</name>
    <description>Gives each Translation its text. It follows StructuralTransfer.</description>
    <configurationParameters>
      <configurationParameter>
        <name>grammarLocation</name><type>String</type><mandatory>true</mandatory>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>grammarLocation</name><value><string>examples/pt-en</string></value></nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription>
      <imports><import name="org.tandemnlp.type.Transfer"/></imports>
    </typeSystemDescription>
  </analysisEngineMetaData>
</analysisEngineDescription>
