package org.tandemnlp.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.tools.doccat.DoccatFactory;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.tokenize.SimpleTokenizer;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;

/**
 * The peer: OpenNLP's document categorizer for the intent, and its perceptron name finder for the
 * slots. It keeps its models in NAME.doccat and NAME.names.
 */
public final class OpenNlp {
  /** These two read TOP's brackets, or else a JSON call. */
  private static final Pattern INTENT = Pattern.compile("(?:\\[IN:|\"name\": *\")(\\w+)");

  private static final Pattern SLOT =
      Pattern.compile("(?:\\[SL:|\"(?!name\"))(\\w+)(?: |\": *\")([^\\[\\]\"]+)[\\]\"]");

  private final DocumentCategorizerME categorizer;
  private final NameFinderME finder;

  OpenNlp(String name) throws IOException {
    categorizer = new DocumentCategorizerME(new DoccatModel(Path.of(name + ".doccat").toFile()));
    finder = new NameFinderME(new TokenNameFinderModel(Path.of(name + ".names")));
  }

  /** Learns from the corpus in the first argument, under the name in the second. */
  public static void main(String[] arguments) throws IOException {
    List<DocumentSample> intents = new ArrayList<>();
    List<NameSample> slots = new ArrayList<>();
    List<String> lines = Files.readAllLines(Path.of(arguments[0]));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      String[] words = SimpleTokenizer.INSTANCE.tokenize(cells[1]);
      Matcher intent = INTENT.matcher(cells[2]);
      if (!intent.find()) {
        throw new IOException("Neither TOP nor a JSON call: " + cells[2]);
      }
      intents.add(new DocumentSample(intent.group(1), words));
      slots.add(new NameSample(words, spans(words, cells[2]), true));
    }
    DocumentCategorizerME.train(
            "en",
            ObjectStreamUtils.createObjectStream(intents),
            parameters("MAXENT"),
            new DoccatFactory())
        .serialize(Path.of(arguments[1] + ".doccat"));
    NameFinderME.train(
            "en",
            null,
            ObjectStreamUtils.createObjectStream(slots),
            parameters("PERCEPTRON"),
            new TokenNameFinderFactory())
        .serialize(Path.of(arguments[1] + ".names"));
  }

  private static TrainingParameters parameters(String algorithm) {
    TrainingParameters parameters = new TrainingParameters();
    parameters.put(TrainingParameters.ALGORITHM_PARAM, algorithm);
    parameters.put(TrainingParameters.CUTOFF_PARAM, 0);
    parameters.put(TrainingParameters.ITERATIONS_PARAM, 100);
    return parameters;
  }

  /** Where the values of the leaf slots first stand in the sentence. */
  private static Span[] spans(String[] words, String meaning) {
    List<Span> spans = new ArrayList<>();
    for (Matcher slot = SLOT.matcher(meaning); slot.find(); ) {
      List<String> value = List.of(SimpleTokenizer.INSTANCE.tokenize(slot.group(2)));
      int start = Collections.indexOfSubList(List.of(words), value);
      if (start >= 0 && !value.isEmpty()) {
        spans.add(new Span(start, start + value.size(), slot.group(1)));
      }
    }
    return NameFinderME.dropOverlappingSpans(spans.toArray(Span[]::new));
  }

  /** The intent, and then each slot with its words. */
  List<String> parse(String sentence) {
    String[] words = SimpleTokenizer.INSTANCE.tokenize(sentence);
    List<String> parts = new ArrayList<>();
    parts.add(categorizer.getBestCategory(categorizer.categorize(words)));
    for (Span slot : finder.find(words)) {
      parts.add(slot.getType() + "=" + List.of(words).subList(slot.getStart(), slot.getEnd()));
    }
    finder.clearAdaptiveData();
    return parts;
  }
}
