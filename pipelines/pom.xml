<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tandemnlp</groupId>
    <artifactId>tandem-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>tandem-pipelines</artifactId>
  <description>The uimaFIT aggregates, and the plain Java front door.</description>

  <dependencies>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-annotators</artifactId></dependency>
    <!-- A consumer does not inherit managed versions, and would get DKPro's older ones if these lay deeper. -->
    <dependency><groupId>org.apache.uima</groupId><artifactId>uimaj-core</artifactId></dependency>
    <dependency><groupId>org.apache.uima</groupId><artifactId>uimaj-document-annotation</artifactId></dependency>
    <dependency><groupId>org.apache.uima</groupId><artifactId>uimafit-core</artifactId></dependency>
    <!-- Only the batch command writes JSON CAS, so a host pipeline is spared it. -->
    <dependency><groupId>org.apache.uima</groupId><artifactId>uimaj-io-json</artifactId><optional>true</optional></dependency>
    <dependency><groupId>org.apache.uima</groupId><artifactId>uimaj-cpe</artifactId><version>${uima.version}</version><scope>test</scope></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
