package org.tandemnlp.learning.internal.feature;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.learning.internal.grammar.ValueSpelling;
import org.tandemnlp.learning.internal.vectors.Thesaurus;

/**
 * The words that deny, except or offer a choice. An answer that ignores one may be the opposite of
 * what was said. Each language has a list in the resource {@code denials/}.
 *
 * @param words folded forms
 * @param idle the uses in which the examples show one to change nothing: see {@link #use}
 */
public record Denials(Set<String> words, Set<String> idle) {
  public static final Denials NONE = new Denials(Set.of(), Set.of());

  private static final int SCOPE = 3;

  /** A new word that is this near to a denial, and to no known word nearer, is one too. */
  private static final double SIMILAR = 0.7;

  /** Those of a language, such as "pt-BR", with the words that the vectors put beside them. */
  public static Denials of(String language, Thesaurus thesaurus) {
    String base = language.toLowerCase(Locale.ROOT).replaceFirst("[^a-z].*", "");
    Set<String> words = new TreeSet<>();
    try (InputStream in = Denials.class.getResourceAsStream("denials/" + base + ".txt")) {
      String list = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
      list.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).forEach(words::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    thesaurus
        .vectors()
        .near(words, SIMILAR)
        .forEach(
            (word, similarity) -> {
              if (thesaurus.nearest(word).stream()
                  .allMatch(known -> known.similarity() <= similarity + 1e-6)) {
                words.add(word);
              }
            });
    return new Denials(
        words.stream().map(ValueSpelling::unaccented).collect(Collectors.toSet()), Set.of());
  }

  /** The positions of a sentence's denials, less those in a mention or in an idle use. */
  public List<Integer> in(Utterance utterance) {
    List<Integer> positions = positions(utterance);
    positions.removeIf(
        position ->
            utterance.mentions().stream().anyMatch(m -> m.start() <= position && position < m.end())
                || idle.contains(use(utterance, position)));
    return positions;
  }

  private List<Integer> positions(Utterance utterance) {
    List<Integer> positions = new ArrayList<>(0);
    for (int position = 0; !words.isEmpty() && position < utterance.length(); position++) {
      if (words.contains(ValueSpelling.unaccented(utterance.words().get(position).form()))) {
        positions.add(position);
      }
    }
    return positions;
  }

  /** The few words after each denial, up to any punctuation (Pang, Lee and Vaithyanathan 2002). */
  BitSet scope(Utterance utterance) {
    BitSet scope = new BitSet();
    positions(utterance)
        .forEach(
            denial ->
                IntStream.range(denial + 1, Math.min(utterance.length(), denial + 1 + SCOPE))
                    .takeWhile(word -> utterance.between(word).isBlank())
                    .forEach(scope::set));
    return scope;
  }

  /** The stems of a denial and of the word after it, as in "not forget". */
  public static String use(Utterance utterance, int position) {
    List<Word> words = utterance.words();
    return words.get(position).stem()
        + " "
        + (position + 1 < words.size() ? words.get(position + 1).stem() : "");
  }

  public void write(Packer out) {
    out.list(new TreeSet<>(words), out::text).list(new TreeSet<>(idle), out::text);
  }

  public static Denials read(Unpacker in) {
    return new Denials(Set.copyOf(in.list(in::text)), Set.copyOf(in.list(in::text)));
  }
}
