<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>dkpro-with-tandem</artifactId>
  <version>1</version>
  <description>A DKPro Core pipeline that uses Tandem's installed artifacts. It is no part of Tandem's build.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-pipelines</artifactId><version>0.1.0</version></dependency>

    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-text-asl</artifactId><version>2.5.0</version></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-xmi-asl</artifactId><version>2.5.0</version></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-opennlp-asl</artifactId><version>2.5.0</version>
      <!-- It downloads models at run time; these come from the class path. -->
      <exclusions><exclusion><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-ivy-resolver-asl</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.apache.opennlp</groupId><artifactId>opennlp-models-sentdetect-en</artifactId><version>1.3.0</version></dependency>
    <dependency><groupId>org.apache.opennlp</groupId><artifactId>opennlp-models-tokenizer-en</artifactId><version>1.3.0</version></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration><outputFile>target/classpath</outputFile></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
