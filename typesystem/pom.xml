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
  <artifactId>tandem-typesystem</artifactId>
  <description>The CAS types.</description>

  <dependencies>
    <dependency><groupId>org.apache.uima</groupId><artifactId>uimaj-core</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-segmentation-asl</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-lexmorph-asl</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-ner-asl</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-metadata-asl</artifactId></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.uima</groupId>
        <artifactId>jcasgen-maven-plugin</artifactId>
        <version>${uima.version}</version>
        <configuration>
          <typeSystemIncludes><include>src/main/resources/org/tandemnlp/type/Tandem.xml</include></typeSystemIncludes>
          <limitToProject>true</limitToProject>
        </configuration>
        <executions>
          <execution><goals><goal>generate</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
