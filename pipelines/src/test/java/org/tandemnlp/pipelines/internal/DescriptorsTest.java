package org.tandemnlp.pipelines.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.apache.uima.collection.CollectionProcessingEngine;
import org.apache.uima.collection.impl.metadata.cpe.CpeDescriptorFactory;
import org.apache.uima.collection.metadata.CpeDescription;
import org.apache.uima.collection.metadata.CpeIntegratedCasProcessor;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.factory.CapabilityFactory;
import org.apache.uima.fit.factory.ConfigurationParameterFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.type.Meaning;

/** The files of descriptors/, as plain UIMA reads them. */
class DescriptorsTest {
  @TempDir static Path folder;
  private static Path usual;

  @BeforeAll
  static void learn() throws IOException {
    usual = Lights.learn(folder.resolve("usual.model"), null);
  }

  private static ResourceCreationSpecifier read(String name) throws Exception {
    return (ResourceCreationSpecifier)
        UIMAFramework.getXMLParser()
            .parse(new XMLInputSource(Lights.DESCRIPTORS.resolve(name + ".xml").toFile()));
  }

  @Test
  void everyStageHasOneThatDeclaresItsRealParameters() throws Exception {
    Path sources =
        Lights.DESCRIPTORS.resolveSibling(
            "modules/annotators/src/main/java/org/tandemnlp/annotators");
    int stages = 0;
    for (String file : sources.toFile().list((parent, name) -> name.endsWith(".java"))) {
      Class<?> stage = Class.forName("org.tandemnlp.annotators." + file.replace(".java", ""));
      if (stage.isAnnotationPresent(ResourceMetaData.class)) {
        ResourceCreationSpecifier descriptor = read(stage.getSimpleName());
        assertThat(descriptor.getImplementationName()).isEqualTo(stage.getName());
        assertThat(
                Stream.of(
                        descriptor
                            .getMetaData()
                            .getConfigurationParameterDeclarations()
                            .getConfigurationParameters())
                    .map(DescriptorsTest::shape))
            .as(file)
            .containsExactlyInAnyOrderElementsOf(
                Stream.of(
                        ConfigurationParameterFactory.createConfigurationData(stage)
                            .configurationParameters)
                    .map(DescriptorsTest::shape)
                    .toList());
        assertThat(
                types(((ProcessingResourceMetaData) descriptor.getMetaData()).getCapabilities()[0]))
            .as(file)
            .isEqualTo(types(CapabilityFactory.createCapability(stage)));
        stages++;
      }
    }
    assertThat(stages).isGreaterThanOrEqualTo(17);
  }

  private static List<List<String>> types(Capability capability) {
    return Stream.of(capability.getInputs(), capability.getOutputs())
        .map(types -> Stream.of(types).map(TypeOrFeature::getName).sorted().toList())
        .toList();
  }

  private static String shape(ConfigurationParameter parameter) {
    return parameter.getName() + " " + parameter.getType() + " " + parameter.isMultiValued();
  }

  @Test
  @Timeout(120)
  void aCpeLearnsTheUsualModel() throws Exception {
    CpeDescription cpe = CpeDescriptorFactory.produceDescriptor();
    var source = CpeDescriptorFactory.produceCasProcessorConfigurationParameterSettings();
    source.setParameterValue("sourceLocation", Lights.corpus(folder).toString());
    cpe.addCollectionReader(Lights.DESCRIPTORS.resolve("CorpusReader.xml").toString())
        .setConfigurationParameterSettings(source);
    var target = CpeDescriptorFactory.produceCasProcessorConfigurationParameterSettings();
    target.setParameterValue("targetLocation", folder.resolve("cpe.model").toString());
    CpeIntegratedCasProcessor learner = CpeDescriptorFactory.produceCasProcessor("learn");
    learner.setCpeComponentDescriptor(
        CpeDescriptorFactory.produceComponentDescriptor(
            Lights.DESCRIPTORS.resolve("learn.xml").toString()));
    learner.setConfigurationParameterSettings(target);
    cpe.addCasProcessor(learner);
    CollectionProcessingEngine engine = UIMAFramework.produceCollectionProcessingEngine(cpe);
    engine.process();
    while (!Files.exists(folder.resolve("cpe.model"))) {
      Thread.sleep(20);
    }
    assertThat(folder.resolve("cpe.model")).hasSameBinaryContentAs(usual);
  }

  @Test
  void plainUimaParses() throws Exception {
    ResourceCreationSpecifier parse = read("parse");
    parse
        .getMetaData()
        .getConfigurationParameterSettings()
        .setParameterValue("modelLocation", usual.toString());
    AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(parse);
    JCas jcas = engine.newJCas();
    jcas.setDocumentText("Light the hall. Dim the kitchen to 9.");
    engine.process(jcas);
    assertThat(jcas.select(Meaning.class).map(Meaning::getValue))
        .containsExactly("on(hall)", "dim(kitchen,9)");
  }
}
