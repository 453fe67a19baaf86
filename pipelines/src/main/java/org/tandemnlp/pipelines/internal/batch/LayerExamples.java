package org.tandemnlp.pipelines.internal.batch;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.annotators.internal.SentenceSplitter;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.type.Example;

/**
 * Makes pairs of an annotated document: of its Examples, or of a layer of the user's own. There
 * each fact becomes a JSON call, and a sentence without one means nothing.
 */
final class LayerExamples {
  private static final Pattern BUILT_IN =
      Pattern.compile("uima\\.|org\\.(apache\\.uima|dkpro|tandemnlp)\\.|de\\.tudarmstadt\\.");

  /** INCEpTION's names for the ends of a relation. */
  private static final String SOURCE = "Governor";

  private static final String TARGET = "Dependent";

  private record Stretch(int begin, int end, String meaning) {}

  private record Argument(String role, Annotation span) {}

  private record Fact(Annotation span, List<Argument> arguments) {
    Stream<Annotation> spans() {
      return Stream.concat(Stream.of(span), arguments.stream().map(Argument::span));
    }

    int begin() {
      return spans().mapToInt(Annotation::getBegin).min().orElseThrow();
    }

    int end() {
      return spans().mapToInt(Annotation::getEnd).max().orElseThrow();
    }
  }

  private final List<String> layers;
  private final Set<String> seen = new TreeSet<>();

  LayerExamples(List<String> layers) {
    this.layers = layers;
  }

  /** What to do if no document gave an example. */
  String advice() {
    return seen.isEmpty()
        ? "Give tables, or annotated documents as JSON CAS or as XMI with their TypeSystem.xml."
        : "Name the layer of the facts with --layer. The documents have "
            + String.join(", ", seen)
            + ".";
  }

  List<Pair> in(CAS cas, String name) {
    String text = Objects.requireNonNullElse(cas.getDocumentText(), "");
    List<Annotation> all = cas.<Annotation>getAnnotationIndex().stream().toList();
    for (Annotation one : all) {
      if (isOwn(one) || isAmong(one, layers) || one instanceof Example) {
        seen.add(one.getType().getShortName());
        if (one.getBegin() < 0 || one.getEnd() < one.getBegin() || one.getEnd() > text.length()) {
          throw InputException.in(
              name,
              "has a " + one.getType().getShortName() + " outside its text. Export it again.");
        }
      }
    }
    List<Stretch> examples = layers.isEmpty() ? examples(all, name) : sentences(all, text);
    List<Pair> pairs = new ArrayList<>();
    int line = 1;
    int counted = 0;
    for (Stretch example : examples) {
      for (; counted < example.begin(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      String sentence = Typography.plain(text.substring(example.begin(), example.end()));
      pairs.add(
          new Pair(name + "#" + (pairs.size() + 1), sentence, example.meaning(), null, name, line));
    }
    return pairs;
  }

  private static List<Stretch> examples(List<Annotation> all, String name) {
    List<Stretch> examples = new ArrayList<>();
    for (Annotation one : all) {
      if (one instanceof Example example) {
        if (example.getMeaning() == null || example.getMeaning().isBlank()) {
          throw InputException.in(
              name,
              "the Example at offset "
                  + one.getBegin()
                  + " has no meaning. Give it one, or - for none.");
        }
        examples.add(
            new Stretch(
                one.getBegin(), one.getEnd(), Typography.formalLines(example.getMeaning())));
      }
    }
    return examples;
  }

  /** Each sentence with its meaning. Those that one fact touches become one. */
  private List<Stretch> sentences(List<Annotation> all, String text) {
    NavigableMap<Integer, Integer> ends = new TreeMap<>();
    all.stream()
        .filter(Sentence.class::isInstance)
        .forEach(one -> join(ends, one.getBegin(), Math.min(text.length(), one.getEnd())));
    if (ends.isEmpty()) {
      SentenceSplitter.split(text, false, ends::put);
    }
    List<Fact> facts = facts(all, ends);
    facts.forEach(fact -> join(ends, fact.begin(), fact.end()));
    Map<Integer, List<String>> calls = new HashMap<>();
    facts.forEach(
        fact ->
            calls
                .computeIfAbsent(ends.floorKey(fact.begin()), key -> new ArrayList<>())
                .add(call(fact)));
    List<Stretch> sentences = new ArrayList<>();
    ends.forEach(
        (begin, end) -> {
          List<String> own = calls.getOrDefault(begin, List.of(Pair.NOTHING));
          sentences.add(
              new Stretch(
                  begin, end, own.size() == 1 ? own.get(0) : "[" + String.join(", ", own) + "]"));
        });
    return facts.isEmpty() ? List.of() : sentences;
  }

  /** Adds a stretch to some that do not overlap, and merges it with those that it touches. */
  private static void join(NavigableMap<Integer, Integer> ends, int begin, int end) {
    Map.Entry<Integer, Integer> before = ends.floorEntry(begin);
    int from = before != null && before.getValue() > begin ? before.getKey() : begin;
    Map<Integer, Integer> touched = ends.subMap(from, Math.max(from + 1, end));
    int to = touched.values().stream().reduce(end, Math::max);
    touched.clear();
    ends.put(from, to);
  }

  private List<Fact> facts(List<Annotation> all, NavigableMap<Integer, Integer> sentences) {
    List<Annotation> marked =
        all.stream().filter(one -> isAmong(one, layers.subList(0, 1))).toList();
    Map<Annotation, List<Argument>> linked = new LinkedHashMap<>();
    marked.forEach(one -> linked.put(one, links(one)));
    for (Annotation relation : all) {
      if ((isOwn(relation) || isAmong(relation, layers))
          && target(relation, TARGET) instanceof Annotation to) {
        linked
            .getOrDefault(target(relation, SOURCE), new ArrayList<>())
            .add(new Argument(label(relation), to));
      }
    }
    List<String> named = layers.subList(1, layers.size());
    List<Annotation> spans =
        all.stream()
            .filter(one -> named.isEmpty() ? isOwn(one) : isAmong(one, named))
            .filter(one -> target(one, TARGET) == null)
            .toList();
    // A layer may mark both facts and their arguments.
    Set<Annotation> taken = new HashSet<>();
    linked.values().forEach(arguments -> arguments.forEach(argument -> taken.add(argument.span)));
    List<Fact> facts = new ArrayList<>();
    for (Annotation one : marked) {
      List<Argument> arguments = new ArrayList<>(Objects.requireNonNull(linked.get(one)));
      if (arguments.isEmpty() && taken.contains(one)) {
        continue;
      }
      if (arguments.isEmpty()) {
        Map.Entry<Integer, Integer> sentence =
            named.isEmpty() ? null : sentences.floorEntry(one.getBegin());
        int begin = sentence == null ? one.getBegin() : sentence.getKey();
        int end = Math.max(one.getEnd(), sentence == null ? 0 : sentence.getValue());
        for (Annotation span : spans) {
          boolean twin =
              span.getType().equals(one.getType())
                  && span.getBegin() == one.getBegin()
                  && span.getEnd() == one.getEnd();
          if (begin <= span.getBegin() && span.getEnd() <= end && !twin) {
            arguments.add(new Argument(label(span), span));
            taken.add(span);
          }
        }
      }
      arguments.sort(Comparator.comparingInt(argument -> argument.span.getBegin()));
      facts.add(new Fact(one, arguments));
    }
    return facts;
  }

  /** A link is a structure with a role and a target. A feature may also hold its target itself. */
  private static List<Argument> links(Annotation fact) {
    List<Argument> arguments = new ArrayList<>();
    for (Feature feature : fact.getType().getFeatures()) {
      Object value = target(fact, feature.getShortName());
      for (Object item :
          value instanceof FSArray<?> array ? array.toArray() : new Object[] {value}) {
        if (item instanceof Annotation span) {
          arguments.add(new Argument(feature.getShortName(), span));
        } else if (item instanceof FeatureStructure link
            && target(link, "target") instanceof Annotation span) {
          arguments.add(
              new Argument(strings(link).getOrDefault("role", feature.getShortName()), span));
        }
      }
    }
    return arguments;
  }

  private static @Nullable Object target(FeatureStructure owner, String name) {
    Feature feature = owner.getType().getFeatureByBaseName(name);
    return feature == null || feature.getRange().isPrimitive()
        ? null
        : owner.getFeatureValue(feature);
  }

  private static Stream<Feature> stringFeatures(Type type) {
    return type.getFeatures().stream()
        .filter(feature -> feature.getRange().isStringOrStringSubtype());
  }

  private static Map<String, String> strings(FeatureStructure owner) {
    Map<String, String> strings = new LinkedHashMap<>();
    for (Feature feature : stringFeatures(owner.getType()).toList()) {
      String value = owner.getStringValue(feature);
      if (value != null && !value.isBlank()) {
        strings.put(feature.getShortName(), value.strip());
      }
    }
    return strings;
  }

  private static String labelFeature(Type type) {
    List<String> names = stringFeatures(type).map(Feature::getShortName).toList();
    return Stream.concat(
            names.stream().filter(name -> name.matches("(?i)label|value")), names.stream())
        .findFirst()
        .orElse("");
  }

  private static String label(Annotation span) {
    return strings(span).getOrDefault(labelFeature(span.getType()), span.getType().getShortName());
  }

  private static String call(Fact fact) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    strings(fact.span)
        .forEach((name, value) -> values.put(name, new ArrayList<>(List.of(quoted(value)))));
    values.remove(labelFeature(fact.span.getType()));
    for (Argument argument : fact.arguments) {
      values
          .computeIfAbsent(argument.role, role -> new ArrayList<>())
          .add(quoted(Typography.plain(argument.span.getCoveredText())));
    }
    StringJoiner arguments = new StringJoiner(", ", "{", "}");
    values.forEach(
        (role, all) ->
            arguments.add(
                quoted(role)
                    + ": "
                    + (all.size() == 1 ? all.get(0) : "[" + String.join(", ", all) + "]")));
    return "{\"name\": " + quoted(label(fact.span)) + ", \"arguments\": " + arguments + "}";
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  private static boolean isOwn(Annotation one) {
    return !BUILT_IN.matcher(one.getType().getName()).lookingAt();
  }

  /** INCEpTION shows "Named entity" for the type NamedEntity. */
  private static boolean isAmong(Annotation one, List<String> names) {
    Type type = one.getType();
    return names.stream()
        .anyMatch(
            name ->
                name.equals(type.getName())
                    || name.replace(" ", "").equalsIgnoreCase(type.getShortName()));
  }
}
