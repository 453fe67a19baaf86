<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.tandemnlp.annotators.AnnotationFilter</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>AnnotationFilter</name>
    <description>Makes values of the annotations of any type, as mentions of the kind "entity".</description>
    <configurationParameters>
      <!-- The full name of the type, which an earlier annotator adds. -->
      <configurationParameter><name>annotationType</name><type>String</type><mandatory>true</mandatory></configurationParameter>
      <!-- The feature that holds the value. Without one, the value is the covered text. -->
      <configurationParameter><name>valueFeature</name><type>String</type></configurationParameter>
      <!-- The feature that holds the category. Without one, it is the short name of the type. -->
      <configurationParameter><name>categoryFeature</name><type>String</type></configurationParameter>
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
          <type allAnnotatorFeatures="true">org.tandemnlp.type.Mention</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed></operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
