package org.tandemnlp.unl.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.unl.internal.graph.Document.Block;

/** Reads a document. Its blocks hold free text, so it looks for tags and not for tokens. */
public final class DocumentReader {
  private static final Pattern TAG = Pattern.compile("\\[(/?)([DPS])([: ][^\\]\\n]*)?]");
  private static final Pattern BLOCK =
      Pattern.compile("\\{([A-Za-z][\\w-]*)([:=][^}\\n]*)?}|<(unl)>");

  private record Open(String name, long line) {}

  private final String text;
  private final String file;
  private final Consumer<InputException> badGraph;
  private final List<Document.Part> parts = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private int at;
  private long line = 1;

  private DocumentReader(String text, String file, Consumer<InputException> badGraph) {
    this.text = text;
    this.file = file;
    this.badGraph = badGraph;
  }

  /** Whether an input whose first line with text is this one is a document. */
  public static boolean opens(String line) {
    String start = Typography.trim(line);
    return TAG.matcher(start).lookingAt() || start.matches("(\\{(unl|org)\\b|<unl>).*");
  }

  public static Document read(String text, String file) {
    return read(
        text,
        file,
        e -> {
          throw e;
        });
  }

  /** Goes on after a graph with a mistake, which is reported and left out. */
  public static Document read(String text, String file, Consumer<InputException> badGraph) {
    return new DocumentReader(text, file, badGraph).document();
  }

  private Document document() {
    while (skipSpace()) {
      Matcher tag = next(TAG);
      if (next(BLOCK).lookingAt()) {
        addSentence("[S]");
      } else if (!tag.lookingAt()) {
        throw unexpected("[D], [P] or [S]");
      } else if (!tag.group(1).isEmpty()) {
        if (open.isEmpty() || !open.peek().name().equals(tag.group(2))) {
          throw unexpected(
              open.isEmpty() ? "an opening tag first" : "[/" + open.peek().name() + "]");
        }
        open.pop();
        parts.add(new Document.Tag(take(tag.end())));
      } else if (tag.group(2).equals("S")) {
        sentence(take(tag.end()));
      } else {
        open.push(new Open(tag.group(2), line));
        parts.add(new Document.Tag(take(tag.end())));
      }
    }
    if (!open.isEmpty()) {
      throw unclosed(
          open.peek().line(), "[" + open.peek().name() + "]", "[/" + open.peek().name() + "]");
    }
    return new Document(parts);
  }

  private void sentence(String tag) {
    long start = line;
    addSentence(tag);
    if (!text.startsWith("[/S]", at)) {
      throw at == text.length() || next(TAG).lookingAt()
          ? unclosed(start, tag, "[/S]")
          : unexpected("{org}, {unl}, a translation or [/S]");
    }
    take(at + 4);
  }

  private void addSentence(String tag) {
    long start = line;
    int begin = at;
    List<Block> blocks = blocks();
    parts.add(new Document.Sentence(tag, start, begin, at, blocks));
  }

  private List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    while (skipSpace()) {
      Matcher block = next(BLOCK);
      if (!block.lookingAt()) {
        break;
      }
      String name = block.group(1) == null ? "unl" : block.group(1);
      String closing = block.group(1) == null ? "</unl>" : "{/" + name + "}";
      int end = text.indexOf(closing, block.end());
      long start = line;
      if (end < 0 || text.substring(at, end).lines().anyMatch(l -> l.strip().equals("[/S]"))) {
        throw unclosed(start, block.group(), closing);
      }
      take(block.end());
      String content = take(end);
      take(end + closing.length());
      name =
          name.equalsIgnoreCase("unl") || name.equalsIgnoreCase("org")
              ? name.toLowerCase(Locale.ROOT)
              : name;
      try {
        if (name.equals("unl") && blocks.stream().anyMatch(b -> b.name().equals("unl"))) {
          throw new Syntax.Mistake(1, "the sentence has a second graph. Give each its own [S].");
        }
        String value =
            name.equals("unl")
                ? String.join("\n", GraphReader.read(content).lines())
                : content.strip();
        blocks.add(new Block(name, block.group(2) == null ? "" : block.group(2), value));
      } catch (Syntax.Mistake e) {
        badGraph.accept(InputException.at(file, start + e.line() - 1, e.problem()));
      }
    }
    return blocks;
  }

  private Matcher next(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length());
  }

  /** Passes over comment lines too, and tells whether any text is left. */
  private boolean skipSpace() {
    while (at < text.length() && (Typography.isSpace(text.charAt(at)) || text.charAt(at) == ';')) {
      int end = text.charAt(at) == ';' ? text.indexOf('\n', at) : at + 1;
      take(end < 0 ? text.length() : end);
    }
    return at < text.length();
  }

  private String take(int end) {
    String taken = text.substring(at, end);
    line += taken.chars().filter(c -> c == '\n').count();
    at = end;
    return taken;
  }

  private InputException unexpected(String expected) {
    return InputException.at(
        file, line, "found `" + Syntax.brief(text.substring(at)) + "`, expected " + expected + ".");
  }

  private InputException unclosed(long start, String opening, String closing) {
    return InputException.at(file, start, opening + " is never closed. Add " + closing + ".");
  }
}
