<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tandemnlp</groupId>
    <artifactId>tandem-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>tandem-annotators</artifactId>
  <description>One UIMA annotator for each stage.</description>

  <dependencies>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-typesystem</artifactId></dependency>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-io</artifactId></dependency>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-learning</artifactId></dependency>
    <dependency><groupId>org.apache.uima</groupId><artifactId>uimafit-core</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-parameter-asl</artifactId></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId></dependency>
    <dependency><groupId>org.snakeyaml</groupId><artifactId>snakeyaml-engine</artifactId><version>3.0.1</version></dependency>
    <!-- The versions that DKPro Core and ANTLR bring, so that a host pipeline has no conflict. -->
    <dependency><groupId>org.apache.opennlp</groupId><artifactId>opennlp-tools</artifactId><version>2.3.3</version></dependency>
    <dependency><groupId>com.ibm.icu</groupId><artifactId>icu4j</artifactId><version>72.1</version></dependency>
    <dependency><groupId>org.apache.opennlp</groupId><artifactId>opennlp-models-pos-en</artifactId><version>1.3.0</version></dependency>
    <dependency><groupId>org.apache.opennlp</groupId><artifactId>opennlp-models-lemmatizer-en</artifactId><version>1.3.0</version></dependency>
    <dependency><groupId>org.apache.opennlp</groupId><artifactId>opennlp-models-sentdetect-en</artifactId><version>1.3.0</version><scope>test</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
