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
  <artifactId>tandem-cli</artifactId>
  <description>The command line.</description>

  <dependencies>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-transfer</artifactId></dependency>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-pipelines</artifactId></dependency>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-workbench</artifactId></dependency>
    <dependency><groupId>org.apache.uima</groupId><artifactId>uimaj-io-json</artifactId></dependency>
    <!-- Other tokenizers, for descriptors to name. They need nothing that is not here already. -->
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-tokit-asl</artifactId><version>${dkpro.version}</version><scope>runtime</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-syntax</artifactId></dependency>
    <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-unl</artifactId></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive><manifest><addDefaultImplementationEntries>true</addDefaultImplementationEntries></manifest></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The launcher names a folder for plain jars; one shaded jar would lose uimaFIT's type lists. -->
    <profile>
      <id>launcher</id>
      <activation><property><name>tandem.lib</name></property></activation>
      <!-- Only serve, or only the translators, have these on the class path, since every jar slows the start. -->
      <properties>
        <tandem.serverGroups>io.javalin,org.eclipse.jetty,org.jetbrains,jakarta.servlet</tandem.serverGroups>
        <tandem.wordGroups>net.sf.extjwnl,com.googlecode.concurrentlinkedhashmap,org.carrot2,org.languagetool</tandem.wordGroups>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>copy-dependencies</goal></goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${tandem.lib}</outputDirectory>
                  <excludeGroupIds>${tandem.serverGroups},${tandem.wordGroups}</excludeGroupIds>
                </configuration>
              </execution>
              <execution>
                <id>server</id>
                <phase>package</phase>
                <goals><goal>copy-dependencies</goal></goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${tandem.lib}/server</outputDirectory>
                  <includeGroupIds>${tandem.serverGroups}</includeGroupIds>
                </configuration>
              </execution>
              <execution>
                <id>words</id>
                <phase>package</phase>
                <goals><goal>copy-dependencies</goal></goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${tandem.lib}/words</outputDirectory>
                  <includeGroupIds>${tandem.wordGroups}</includeGroupIds>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
