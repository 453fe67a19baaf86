package org.tandemnlp.learning.internal.garden;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.Mention.Kind;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.load.Languages;

/** Written and random examples in the garden robot's language. */
public final class Garden {
  public static final Language LANGUAGE =
      Languages.load(
          Path.of("src/test/resources/garden.g4"),
          List.of(),
          List.of("(all (mow (lawn mine)) (move shed (plot 1 2)) (move (bed 1) pond) stop)"));
  public static final Values VALUES = new Values(LANGUAGE);

  private static final List<String> WORDS =
      List.of("a", "b", "c", "d", "e", "f", "g", "1", "2", "3", "front gate", "halt");

  private Garden() {}

  /** Digits are numbers, "front gate" and "halt" are names, and a stem is a word in lower case. */
  public static Example example(String sentence, String meaning) {
    return new Example(utterance(sentence), LANGUAGE.parse(meaning, LANGUAGE.start()));
  }

  private static Utterance utterance(String sentence) {
    List<Word> words = new ArrayList<>();
    List<Mention> mentions = new ArrayList<>();
    int begin = 0;
    for (String form : sentence.isEmpty() ? new String[0] : sentence.split(" ")) {
      int at = words.size();
      if (form.matches("[0-9]+")) {
        mentions.add(new Mention(at, at + 1, Kind.NUMBER, form, "number"));
      } else if (sentence.startsWith("front gate", begin)) {
        mentions.add(new Mention(at, at + 2, Kind.NAME, "(gate mine)", "place"));
      } else if (form.equals("halt")) {
        mentions.add(new Mention(at, at + 1, Kind.NAME, "stop", "order"));
      }
      words.add(new Word(begin, begin + form.length(), form, form.toLowerCase(Locale.ROOT)));
      begin += form.length() + 1;
    }
    return new Utterance(sentence, words, mentions);
  }

  /** A sentence and a meaning that have nothing to do with each other. */
  public static Example example(Random random) {
    List<String> words = new ArrayList<>();
    for (int count = 1 + random.nextInt(9); count > 0; count--) {
      words.add(WORDS.get(random.nextInt(WORDS.size())));
    }
    return new Example(utterance(String.join(" ", words)), term(random, LANGUAGE.start(), 3));
  }

  /** Past the given depth, it keeps to productions that cannot recur. */
  public static Term term(Random random, String type, int depth) {
    List<Production> choices =
        LANGUAGE.productions().stream()
            .filter(p -> LANGUAGE.accepts(type, p.type()))
            .filter(p -> depth > 0 || p.slots().stream().noneMatch(s -> s.type().equals(type)))
            .toList();
    Production production = choices.get(random.nextInt(choices.size()));
    if (production.isLiteral()) {
      return new Term.Literal(production, String.valueOf(1 + random.nextInt(3)));
    }
    List<Term> children = new ArrayList<>();
    for (Element.Slot slot : production.slots()) {
      for (int count = slot.list() ? 1 + random.nextInt(4) : 1; count > 0; count--) {
        children.add(term(random, slot.type(), depth - 1));
      }
    }
    return new Term.Node(production, children);
  }

  /** Any links at all: a word may have none or several. */
  public static List<Link> links(Random random, Example example) {
    List<Link> links = new ArrayList<>();
    int words = example.utterance().length();
    int nodes = example.meaning().nodes().size();
    for (int count = random.nextInt(2 * words + 1); count > 0; count--) {
      links.add(new Link(random.nextInt(words), random.nextInt(nodes), random.nextDouble()));
    }
    return links;
  }
}
