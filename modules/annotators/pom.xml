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
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-learning</artifactId></dependency>
    <dependency><groupId>org.apache.uima</groupId><artifactId>uimafit-core</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-parameter-asl</artifactId></dependency>
  </dependencies>
</project>
