package org.tandemnlp.pipelines.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.MetaDataObject;
import org.apache.uima.resource.metadata.ResourceMetaData;

/** Makes the parse aggregate say what a host may ask of it: its outputs and its parameters. */
public final class PublicAggregate {
  /** Not the added lexicon, which is built into the front stages. */
  private static final List<String> PARAMETERS =
      List.of(
          "modelLocation",
          "modelName",
          "best",
          "minConfidence",
          "maxSentenceLength",
          "explain",
          "now");

  private PublicAggregate() {}

  /** Takes what {@link Aggregates#parse} does. */
  public static AnalysisEngineDescription parse(String location, Object... parameters) {
    AnalysisEngineDescription aggregate = Aggregates.parse(location, parameters);
    aggregate.getMetaData().setName("Tandem");
    declareOutputs(aggregate);
    PARAMETERS.forEach(name -> expose(aggregate, name));
    return aggregate;
  }

  private static void declareOutputs(AnalysisEngineDescription aggregate) {
    Set<String> outputs = new TreeSet<>();
    for (MetaDataObject stage :
        aggregate.getDelegateAnalysisEngineSpecifiersWithImports().values()) {
      Stream.of(((AnalysisEngineDescription) stage).getAnalysisEngineMetaData().getCapabilities())
          .flatMap(capability -> Stream.of(capability.getOutputs()))
          .map(TypeOrFeature::getName)
          .forEach(outputs::add);
    }
    // The generator uses these up.
    outputs.removeIf(type -> type.endsWith(".Derivation"));
    Capability capability = UIMAFramework.getResourceSpecifierFactory().createCapability();
    outputs.forEach(type -> capability.addOutputType(type, true));
    aggregate.getAnalysisEngineMetaData().setCapabilities(new Capability[] {capability});
  }

  private static void expose(AnalysisEngineDescription aggregate, String name) {
    List<String> targets = new ArrayList<>();
    ConfigurationParameter exposed = null;
    for (Map.Entry<String, MetaDataObject> stage :
        aggregate.getDelegateAnalysisEngineSpecifiersWithImports().entrySet()) {
      ResourceMetaData about = ((AnalysisEngineDescription) stage.getValue()).getMetaData();
      ConfigurationParameter declared =
          about.getConfigurationParameterDeclarations().getConfigurationParameter(null, name);
      Object value = about.getConfigurationParameterSettings().getParameterValue(name);
      // A replayed front stage has its settings already, and must not take them from a model too.
      if (declared != null && (value != null || !name.endsWith("Location"))) {
        targets.add(stage.getKey() + "/" + name);
        exposed = (ConfigurationParameter) declared.clone();
        aggregate.getMetaData().getConfigurationParameterSettings().setParameterValue(name, value);
      }
    }
    if (exposed != null) {
      exposed.setOverrides(targets.toArray(String[]::new));
      aggregate
          .getMetaData()
          .getConfigurationParameterDeclarations()
          .addConfigurationParameter(exposed);
    }
  }
}
