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
  <artifactId>tandem-transfer</artifactId>
  <description>Structural transfer with synchronous tree-adjoining grammars.</description>

  <dependencies>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-annotators</artifactId></dependency>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-words</artifactId></dependency>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-chart</artifactId></dependency>
    <dependency><groupId>org.antlr</groupId><artifactId>antlr4-runtime</artifactId></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.antlr</groupId>
        <artifactId>antlr4-maven-plugin</artifactId>
        <version>${antlr.version}</version>
        <configuration><listener>false</listener></configuration>
        <executions>
          <execution><goals><goal>antlr4</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.uima</groupId>
        <artifactId>jcasgen-maven-plugin</artifactId>
        <version>${uima.version}</version>
        <configuration>
          <typeSystemIncludes><include>src/main/resources/org/tandemnlp/type/Transfer.xml</include></typeSystemIncludes>
          <limitToProject>true</limitToProject>
        </configuration>
        <executions>
          <execution><goals><goal>generate</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
