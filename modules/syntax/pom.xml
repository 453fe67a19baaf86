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
  <artifactId>tandem-syntax</artifactId>
  <description>Constituency parsing and chunking, with their annotators.</description>

  <dependencies>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-annotators</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-syntax-asl</artifactId><version>${dkpro.version}</version></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-penntree-asl</artifactId><version>${dkpro.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
