package org.tandemnlp.learning.internal.align;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;

/**
 * Links as other aligners write them: a line for each example, with pairs of word and node such as
 * {@code 0-0 1-2}. The format has no probabilities, so a link that is read is certain.
 */
public final class Pharaoh {
  private static final Pattern PAIR = Pattern.compile("([0-9]{1,9})-([0-9]{1,9})");

  private Pharaoh() {}

  public static String print(List<Link> links) {
    return links.stream().map(l -> l.word() + "-" + l.node()).collect(Collectors.joining(" "));
  }

  /** Reads one example's line. */
  public static List<Link> parse(String line, Example example) {
    int words = example.utterance().length();
    int nodes = example.meaning().nodes().size();
    List<Link> links = new ArrayList<>();
    for (String text : line.isBlank() ? new String[0] : line.strip().split("\\s+", -1)) {
      Matcher pair = PAIR.matcher(text);
      if (!pair.matches()) {
        throw new InputException("'" + text + "' is not a link; write word-node, as in 0-2");
      }
      Link link = new Link(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2)), 1);
      if (link.word() >= words || link.node() >= nodes) {
        throw new InputException(
            "the link %s lies outside the example's %s words and %s nodes, which count from 0"
                .formatted(text, words, nodes));
      }
      links.add(link);
    }
    return List.copyOf(links);
  }

  /** Reads a file with a line for each of the examples. */
  public static List<List<Link>> read(Path file, List<Example> examples) {
    List<String> lines = TextFile.read(file).lines().toList();
    if (lines.size() != examples.size()) {
      throw InputException.in(
          file, "has " + lines.size() + " lines of links for " + examples.size() + " examples");
    }
    List<List<Link>> links = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      try {
        links.add(parse(lines.get(i), examples.get(i)));
      } catch (InputException e) {
        throw InputException.at(file, i + 1L, String.valueOf(e.getMessage()));
      }
    }
    return List.copyOf(links);
  }
}
