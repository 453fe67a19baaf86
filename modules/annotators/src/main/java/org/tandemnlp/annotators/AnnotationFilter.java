package org.tandemnlp.annotators;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.annotators.internal.FrontStage;
import org.tandemnlp.annotators.internal.HostLayers;
import org.tandemnlp.annotators.internal.PipelineException;
import org.tandemnlp.io.internal.Typography;

/** Makes values of the annotations of any type, as mentions of the kind "entity". */
@ResourceMetaData(name = "Tandem Annotation Filter")
@TypeCapability(outputs = {"org.tandemnlp.type.Mention"})
public final class AnnotationFilter extends FrontStage {
  /** The full name of the type, which an earlier annotator adds. */
  public static final String PARAM_ANNOTATION_TYPE = "annotationType";

  @ConfigurationParameter(name = PARAM_ANNOTATION_TYPE)
  private String typeName;

  /** The feature that holds the value. Without one, the value is the covered text. */
  public static final String PARAM_VALUE_FEATURE = "valueFeature";

  @ConfigurationParameter(name = PARAM_VALUE_FEATURE, mandatory = false)
  private @Nullable String valueFeature;

  /** The feature that holds the category. Without one, it is the short name of the type. */
  public static final String PARAM_CATEGORY_FEATURE = "categoryFeature";

  @ConfigurationParameter(name = PARAM_CATEGORY_FEATURE, mandatory = false)
  private @Nullable String categoryFeature;

  @Override
  protected void annotate(Document document) {
    TypeSystem types = document.jcas().getTypeSystem();
    Type type = types.getType(typeName);
    if (type == null || !types.subsumes(document.jcas().getCas().getAnnotationType(), type)) {
      throw new PipelineException(
          "AnnotationFilter reads "
              + typeName
              + ", which is no annotation type of this pipeline. Check its name, and run the annotator that adds it first.");
    }
    Feature value = feature(type, valueFeature);
    Feature category = feature(type, categoryFeature);
    Mentions mentions = new Mentions(document, HostLayers.ENTITY);
    for (Annotation found : document.jcas().<Annotation>getAnnotationIndex(type)) {
      mentions.add(
          found.getBegin(),
          found.getEnd(),
          read(found, value, Typography.plain(found.getCoveredText())),
          read(found, category, type.getShortName()));
    }
  }

  private static @Nullable Feature feature(Type type, @Nullable String name) {
    if (name == null) {
      return null;
    }
    Feature feature = type.getFeatureByBaseName(name);
    if (feature == null || !feature.getRange().isPrimitive()) {
      throw new PipelineException(
          "AnnotationFilter: %s has no string or number called \"%s\". It has %s."
              .formatted(
                  type.getName(),
                  name,
                  type.getFeatures().stream()
                      .filter(one -> one.getRange().isPrimitive())
                      .map(Feature::getShortName)
                      .toList()));
    }
    return feature;
  }

  private static String read(Annotation annotation, @Nullable Feature feature, String otherwise) {
    return feature == null
        ? otherwise
        : Objects.requireNonNullElse(annotation.getFeatureValueAsString(feature), otherwise);
  }

  @Override
  protected Map<String, Object> settings(Document document) {
    Map<String, Object> settings = new HashMap<>(Map.of(PARAM_ANNOTATION_TYPE, typeName));
    if (valueFeature != null) {
      settings.put(PARAM_VALUE_FEATURE, valueFeature);
    }
    if (categoryFeature != null) {
      settings.put(PARAM_CATEGORY_FEATURE, categoryFeature);
    }
    return settings;
  }
}
