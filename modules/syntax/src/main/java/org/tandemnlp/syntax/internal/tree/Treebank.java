package org.tandemnlp.syntax.internal.tree;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;

/**
 * Reads bracketed trees. Each comes out under {@link Tree#ROOT}, with a tag over every word, and
 * without function tags, indices or empty elements.
 */
public final class Treebank {
  private static final Pattern TOKEN = Pattern.compile("[()]|[^() ]+");
  private static final Pattern FUNCTIONS = Pattern.compile("(?<=^[^-=]{1,99})[-=].*");
  private static final Pattern COMMENT = Pattern.compile("[#%]|\\*x\\*|;;|={10}");
  private static final Set<String> ROOTS = Set.of("", Tree.ROOT, "TOP");
  private static final int DEEPEST = 500;

  /** A bracket that has not been closed yet. */
  private static final class Open {
    final long line;
    final List<Tree> children = new ArrayList<>();
    String label = "";
    boolean begun;
    boolean hasBrackets;

    Open(long line) {
      this.line = line;
    }
  }

  private final String name;
  private final List<Tree> trees = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Set<Long> repaired = new TreeSet<>();

  /** In Floresta, the trees since the last heading, which are one sentence. */
  private final List<Tree> pieces = new ArrayList<>();

  private boolean floresta;
  private long heading;

  private Treebank(String name) {
    this.name = name;
  }

  /** Reads a file. Without an encoding, it is detected. */
  public static List<Tree> read(
      String location, @Nullable Charset encoding, Consumer<String> warnings) {
    try (InputStream stream = new BufferedInputStream(TextFile.open(location))) {
      Charset known = encoding == null ? Floresta.encoding(stream) : encoding;
      return read(TextFile.lines(stream, location, known), warnings);
    } catch (IOException e) {
      throw new InputException(location + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Reads and closes the lines. */
  public static List<Tree> read(Lines lines, Consumer<String> warnings) {
    Treebank bank = new Treebank(lines.name());
    try (lines) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        bank.take(Typography.plain(line), lines.number());
      }
    }
    bank.endSentence();
    if (bank.trees.isEmpty()) {
      throw InputException.in(bank.name, "has no trees. Write them as in (S (NP (PRP I)) ...).");
    }
    if (!bank.repaired.isEmpty()) {
      warnings.accept(
          "%s:%s: repaired the brackets of this Floresta tree and of %s more."
              .formatted(bank.name, bank.repaired.iterator().next(), bank.repaired.size() - 1));
    }
    return bank.trees;
  }

  private void take(String line, long number) {
    if (Floresta.isHeading(line)) {
      endSentence();
      floresta = true;
      heading = number;
    } else if (!isComment(line)) {
      for (Matcher token = TOKEN.matcher(line); token.find(); ) {
        switch (token.group()) {
          case "(" -> begin(number);
          case ")" -> end(number);
          default -> text(token.group(), number);
        }
      }
    }
  }

  /** The Penn Treebank's own files begin with a banner, and other tools write comments. */
  private boolean isComment(String line) {
    return open.isEmpty() ? COMMENT.matcher(line).lookingAt() : floresta && line.startsWith("#");
  }

  private void begin(long line) {
    if (!open.isEmpty()) {
      open.element().begun = true;
      open.element().hasBrackets = true;
    }
    if (open.size() == DEEPEST) {
      throw InputException.at(
          name,
          open.getLast().line,
          "this tree is nested more than " + DEEPEST + " deep. Look for a missing \")\".");
    }
    open.push(new Open(line));
  }

  private void text(String text, long line) {
    Open top = open.peek();
    if (top == null) {
      complain(
          line,
          "\""
              + Faults.brief(text)
              + "\" stands outside any tree. Remove it, or check the brackets.");
    } else if (top.begun) {
      top.children.add(Tree.word(Tree.unescape(text)));
    } else {
      top.label = text;
      top.begun = true;
    }
  }

  private void end(long line) {
    Open closed = open.poll();
    if (closed == null) {
      complain(line, "a \")\" closes nothing. Remove it, or add its \"(\".");
      return;
    }
    if (closed.children.size() > 1 && closed.children.stream().anyMatch(Tree::isWord)) {
      complain(
          closed.line,
          "("
              + closed.label
              + " ...) has a word beside other children. Give each word a tag"
              + " of its own, and look for a missing \")\".");
    }
    List<Tree> made = floresta ? Floresta.trees(closed.label, closed.children) : penn(closed);
    if (!open.isEmpty()) {
      open.element().children.addAll(made);
    } else {
      pieces.addAll(made);
      if (!floresta) {
        endSentence();
      }
    }
  }

  private List<Tree> penn(Open closed) {
    if (closed.label.isEmpty() && !open.isEmpty()) {
      throw InputException.at(
          name, closed.line, "a bracket has no label. Add one, or close the tree before it.");
    }
    if (closed.children.isEmpty() || closed.label.equals("-NONE-")) {
      if (closed.children.isEmpty() && !closed.hasBrackets) {
        throw InputException.at(
            name, closed.line, "(" + closed.label + ") is empty. Give it a word, or remove it.");
      }
      return List.of();
    }
    if (closed.children.get(0).isWord()) {
      return List.of(Tree.phrase(closed.label, closed.children));
    }
    return open.size() <= 1 && ROOTS.contains(closed.label) && isOnTop()
        ? closed.children
        : List.of(Tree.phrase(FUNCTIONS.matcher(closed.label).replaceFirst(""), closed.children));
  }

  private boolean isOnTop() {
    return open.isEmpty() || open.element().label.isEmpty();
  }

  private void endSentence() {
    while (!open.isEmpty()) {
      complain(open.getLast().line, "the tree that starts here is never closed. Add a \")\".");
      end(heading);
    }
    if (!pieces.isEmpty()) {
      trees.add(Tree.phrase(Tree.ROOT, pieces));
      pieces.clear();
    }
  }

  /** Floresta is distributed with broken brackets, so there they are repaired and counted. */
  private void complain(long line, String problem) {
    if (!floresta) {
      throw InputException.at(name, line, problem);
    }
    repaired.add(heading);
  }
}
