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
  <artifactId>tandem-workbench</artifactId>
  <description>The HTTP API, the page in the browser, the report and the picture of a derivation.</description>

  <properties>
    <tandem.uncompiledTests>**/Browser*.java</tandem.uncompiledTests>
  </properties>

  <dependencies>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-pipelines</artifactId></dependency>
    <dependency><groupId>io.javalin</groupId><artifactId>javalin</artifactId><version>7.3.0</version>
      <!-- Scanning web archives for annotations, with ASM, JNDI and CDI. -->
      <exclusions><exclusion><groupId>org.eclipse.jetty.ee10</groupId><artifactId>jetty-ee10-annotations</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId></dependency>
    <dependency><groupId>io.github.java-diff-utils</groupId><artifactId>java-diff-utils</artifactId><version>4.18</version></dependency>
    <dependency><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><version>2.0.8</version><scope>test</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration><testExcludes><testExclude>${tandem.uncompiledTests}</testExclude></testExcludes></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><excludes><exclude>${tandem.uncompiledTests}</exclude><exclude>**/*$*</exclude></excludes></configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Tests the page in headless Chromium. It needs chromium and chromedriver on the PATH. -->
    <profile>
      <id>browser</id>
      <properties><tandem.uncompiledTests>none</tandem.uncompiledTests></properties>
      <dependencies>
        <dependency><groupId>org.seleniumhq.selenium</groupId><artifactId>selenium-chrome-driver</artifactId><version>4.53.0</version><scope>test</scope></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
