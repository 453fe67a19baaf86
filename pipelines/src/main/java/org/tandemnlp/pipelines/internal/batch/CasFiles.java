package org.tandemnlp.pipelines.internal.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.json.jsoncas2.JsonCas2Deserializer;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.Types;
import org.tandemnlp.io.internal.InputException;

/** Reads XMI and JSON CAS with the types that each file comes with. A CAS lasts until the next. */
final class CasFiles {
  private static final JsonFactory JSON = new JsonFactory();
  private static final Pattern JSON_CAS =
      Pattern.compile("[^\"\\[]*\\{\\s*\"%(HEADER|TYPES|FEATURE_STRUCTURES|VIEWS)\"");

  /** The library writes an array with the type of its elements, and cannot read that back. */
  private static final Pattern TYPED_ARRAY = Pattern.compile("\"%TYPE\"\\s*:\\s*\"[^\"]*\\[]\"");

  private @Nullable TypeSystemDescription types;
  private @Nullable CAS cas;

  static boolean isJsonCas(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return JSON_CAS.matcher(new String(stream.readNBytes(256), ISO_8859_1)).lookingAt();
    }
  }

  /** With no type system, only Tandem's and DKPro's annotations are read. */
  CAS xmi(Path file, String name, @Nullable Path typeSystem) {
    CAS empty = empty(typeSystem == null ? noTypes() : Sources.typesIn(typeSystem), name);
    Xmi.read(file, name, empty, /* lenient= */ true);
    return empty;
  }

  CAS json(Path file, String name) {
    try {
      Xmi.checkSize(file, name);
      CAS empty = empty(declaredTypes(file), name);
      String json =
          TYPED_ARRAY
              .matcher(new String(Files.readAllBytes(file), ISO_8859_1))
              .replaceAll("\"%TYPE\":\"uima.cas.FSArray\"");
      new JsonCas2Deserializer()
          .deserialize(new ByteArrayInputStream(json.getBytes(ISO_8859_1)), empty);
      return empty;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          name
              + ": cannot be read as JSON CAS: "
              + Engine.causes(e)
              + " Export it again, with its types.",
          e);
    }
  }

  private static TypeSystemDescription noTypes() {
    return UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription();
  }

  /** A CAS is slow to make, and the documents of a collection mostly have the same types. */
  private CAS empty(TypeSystemDescription wanted, String name) {
    try {
      if (cas == null || !wanted.equals(types)) {
        cas =
            CasCreationUtils.createCas(
                CasCreationUtils.mergeTypeSystems(
                    List.of(Types.description(), (TypeSystemDescription) wanted.clone())),
                null,
                null);
        types = wanted;
      }
    } catch (ResourceInitializationException e) {
      throw new InputException(name + ": its types cannot be used: " + Engine.causes(e), e);
    }
    cas.reset();
    return cas;
  }

  /** The library reads a file only into a CAS that has its types already. */
  private static TypeSystemDescription declaredTypes(Path file) throws IOException {
    TypeSystemDescription declared = noTypes();
    try (JsonParser json = JSON.createParser(Files.newInputStream(file))) {
      json.nextToken();
      for (String part = json.nextFieldName(); part != null; part = json.nextFieldName()) {
        if (json.nextToken() == JsonToken.START_OBJECT && part.equals("%TYPES")) {
          for (String type = json.nextFieldName(); type != null; type = json.nextFieldName()) {
            json.nextToken();
            readType(json, declared.addType(type, "", CAS.TYPE_NAME_TOP));
          }
          break;
        }
        json.skipChildren();
      }
    }
    declared.setTypes(
        Stream.of(declared.getTypes())
            .filter(type -> !type.getName().matches("uima\\..*|.*\\[]"))
            .toArray(TypeDescription[]::new));
    return declared;
  }

  private static void readType(JsonParser json, TypeDescription type) throws IOException {
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.START_OBJECT) {
        Map<String, String> feature = new HashMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
          json.nextToken();
          feature.put(name, json.getText());
          json.skipChildren();
        }
        addFeature(type, key, feature);
      } else if (key.equals("%SUPER_TYPE")) {
        type.setSupertypeName(json.getText());
      }
      json.skipChildren();
    }
  }

  private static void addFeature(TypeDescription type, String name, Map<String, String> feature) {
    String range = feature.getOrDefault("%RANGE", CAS.TYPE_NAME_TOP);
    String element = range.startsWith("uima.cas.FS") ? feature.get("%ELEMENT_TYPE") : null;
    if (range.endsWith("[]")) {
      String item = range.substring(0, range.length() - 2);
      boolean primitive =
          item.matches("uima\\.cas\\.(Boolean|Byte|Short|Integer|Long|Float|Double|String)");
      range = primitive ? item + "Array" : CAS.TYPE_NAME_FS_ARRAY;
      element = primitive ? null : item;
    }
    type.addFeature(
        name, "", range, element, Boolean.valueOf(feature.get("%MULTIPLE_REFERENCES_ALLOWED")));
  }
}
