package org.tandemnlp.syntax.internal.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The notation of Floresta Sintá(c)tica: FUNCTION+form labels, and punctuation without a tag. */
final class Floresta {
  private static final Pattern HEADING = Pattern.compile("#\\d+ +C[A-Z]\\d+-\\S+.*");
  private static final Pattern FORM = Pattern.compile("\\+([a-z]+(?:-[a-z]+)?)[^+]*$");

  private static final int SAMPLE = 8192;

  private Floresta() {}

  /** Whether a line is like "#12 CP3-1 The sentence". */
  static boolean isHeading(String line) {
    return HEADING.matcher(line).matches();
  }

  /**
   * Windows-1252 if a stream starts like Floresta and is not UTF-8, or else null. Detection would
   * refuse the corpus for a few garbled names. The stream is left where it was.
   */
  static @Nullable Charset encoding(InputStream stream) throws IOException {
    stream.mark(SAMPLE);
    String sample = new String(stream.readNBytes(SAMPLE), UTF_8);
    stream.reset();
    // The sample may end inside a character.
    boolean legacy = sample.lastIndexOf('\uFFFD', sample.length() - 2) >= 0;
    return legacy && sample.lines().anyMatch(Floresta::isHeading)
        ? Charset.forName("windows-1252")
        : null;
  }

  /** What a bracket stands for. A word that was left open has swallowed its siblings. */
  static List<Tree> trees(String label, List<Tree> children) {
    if (children.isEmpty()) {
      return label.isEmpty() ? List.of() : List.of(punctuation(label));
    }
    List<Tree> words = children.stream().filter(Tree::isWord).toList();
    Matcher form = FORM.matcher(label);
    String category = form.find() ? form.group(1) : "x";
    if (words.isEmpty()) {
      return List.of(Tree.phrase(category, children));
    }
    List<Tree> trees = new ArrayList<>();
    // Where morphology has leaked into the bracket, the word comes last.
    trees.add(Tree.tagged(category, words.get(words.size() - 1).label()));
    children.stream().filter(child -> !child.isWord()).forEach(trees::add);
    return trees;
  }

  /** The Penn Treebank's tags, so that scoring treats both alike. */
  private static Tree punctuation(String mark) {
    return switch (mark) {
      case "," -> Tree.tagged(",", mark);
      case ".", "?", "!" -> Tree.tagged(".", mark);
      case "«" -> Tree.tagged("``", mark);
      case "»", "»\"", "\"", "'" -> Tree.tagged("''", mark);
      case "{", "[" -> Tree.tagged("-LRB-", mark.replace('{', '('));
      case "}", "]" -> Tree.tagged("-RRB-", mark.replace('}', ')'));
      default -> Tree.tagged(":", mark);
    };
  }
}
