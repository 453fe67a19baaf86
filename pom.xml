<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.tandemnlp</groupId>
  <artifactId>tandem-parent</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Tandem</name>
  <description>Learns to turn sentences into a formal language, as UIMA annotators.</description>

  <modules>
    <module>typesystem</module>
    <module>modules/io</module>
    <module>modules/chart</module>
    <module>modules/mrl</module>
    <module>modules/learning</module>
    <module>modules/annotators</module>
    <module>modules/syntax</module>
    <module>modules/words</module>
    <module>modules/transfer</module>
    <module>modules/unl</module>
    <module>pipelines</module>
    <module>modules/workbench</module>
    <module>modules/cli</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <uima.version>3.6.1</uima.version>
    <dkpro.version>2.5.0</dkpro.version>
    <antlr.version>4.13.2</antlr.version>
    <!-- Tests that need the public corpora read them here, and are skipped without them. -->
    <tandem.corpora>${maven.multiModuleProjectDirectory}/../shared/corpora</tandem.corpora>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.2</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-typesystem</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-io</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-chart</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-mrl</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-learning</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-annotators</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-syntax</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-words</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-transfer</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-pipelines</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-workbench</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-unl</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.tandemnlp</groupId><artifactId>tandem-cli</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.apache.uima</groupId><artifactId>uimaj-core</artifactId><version>${uima.version}</version></dependency>
      <dependency><groupId>org.apache.uima</groupId><artifactId>uimaj-document-annotation</artifactId><version>${uima.version}</version></dependency>
      <dependency><groupId>org.apache.uima</groupId><artifactId>uimaj-io-json</artifactId><version>0.5.0</version></dependency>
      <dependency><groupId>org.apache.uima</groupId><artifactId>uimafit-core</artifactId><version>${uima.version}</version></dependency>
      <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-segmentation-asl</artifactId><version>${dkpro.version}</version></dependency>
      <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-lexmorph-asl</artifactId><version>${dkpro.version}</version>
        <!-- uimaFIT brings spring-jcl, which has the same classes and complains of these on stderr. -->
        <exclusions><exclusion><groupId>commons-logging</groupId><artifactId>*</artifactId></exclusion></exclusions>
      </dependency>
      <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-ner-asl</artifactId><version>${dkpro.version}</version></dependency>
      <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-metadata-asl</artifactId><version>${dkpro.version}</version></dependency>
      <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-parameter-asl</artifactId><version>${dkpro.version}</version></dependency>
      <dependency><groupId>org.antlr</groupId><artifactId>antlr4</artifactId><version>${antlr.version}</version></dependency>
      <dependency><groupId>org.antlr</groupId><artifactId>antlr4-runtime</artifactId><version>${antlr.version}</version></dependency>
      <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.17</version></dependency>
      <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version></dependency>
      <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
      <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>
      <dependency><groupId>com.fasterxml.jackson</groupId><artifactId>jackson-bom</artifactId><version>2.21.4</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
        <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
        <plugin><artifactId>maven-install-plugin</artifactId><version>3.1.4</version></plugin>
        <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version></plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <systemPropertyVariables>
              <tandem.corpora>${tandem.corpora}</tandem.corpora>
              <tandem.home>${maven.multiModuleProjectDirectory}</tandem.home>
            </systemPropertyVariables>
            <properties>
              <configurationParameters>
                jqwik.database =
                jqwik.reporting.onlyfailures = true
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java><googleJavaFormat><version>1.28.0</version></googleJavaFormat></java>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>benchmarks</id>
      <modules><module>modules/benchmarks</module></modules>
    </profile>
    <profile>
      <id>fuzz</id>
      <modules><module>modules/fuzz</module></modules>
    </profile>
    <!-- Spark is 300 MB, so its module is built only when asked for. -->
    <profile>
      <id>spark</id>
      <modules><module>modules/spark</module></modules>
    </profile>
    <!-- The formatter and the linter on all code, the type checker on the source. -->
    <profile>
      <id>checks</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution><phase>validate</phase><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>12.3.1</version></dependency>
            </dependencies>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/config/checkstyle.xml</configLocation>
              <sourceDirectories>src/main/java,src/test/java</sourceDirectories>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution><phase>validate</phase><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs>
                    <!-- Some of UIMA's and DKPro's jars name other jars that are not published,
                         and the classes of Commons CSV name annotations that it does not bring. -->
                    <arg>-Xlint:all,-processing,-path,-classfile</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/target/generated-sources/.* -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.tandemnlp -XepOpt:NullAway:UnannotatedSubPackages=org.tandemnlp.type -XepOpt:NullAway:ExcludedFieldAnnotations=org.apache.uima.fit.descriptor.ConfigurationParameter,picocli.CommandLine.Option,picocli.CommandLine.Parameters,picocli.CommandLine.Mixin,picocli.CommandLine.Spec,picocli.CommandLine.ParentCommand -XepOpt:NullAway:KnownInitializers=org.apache.uima.fit.component.JCasAnnotator_ImplBase.initialize</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                    <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.13.8</version></path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
