package org.tandemnlp.unl.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.unl.internal.antlr.UnlGraphLexer;
import org.tandemnlp.unl.internal.antlr.UnlGraphParser;
import org.tandemnlp.unl.internal.graph.Graph.Mention;
import org.tandemnlp.unl.internal.graph.Graph.Relation;
import org.tandemnlp.unl.internal.graph.Graph.Word;
import org.tandemnlp.unl.internal.graph.Syntax.Mistake;

/** Reads one graph. */
public final class GraphReader {
  /** The most relations and listed words in one graph. */
  public static final int MAX_SIZE = 1000;

  private static final String ADVICE =
      ". Write relations as agt(word.@attribute, word), and a lone word as [W] word [/W].";
  private static final Pattern LABEL = Pattern.compile("[A-Za-z][A-Za-z0-9]*");
  private static final Pattern LINK =
      Pattern.compile(
          "\\G\\s*(:?\\w\\w)[ ,]*([a-zA-Z]{2,3}?)(?::(\\w\\w))?[ ,]*(:?\\w\\w)(?=\\s|$)");

  private GraphReader() {}

  /** Throws a {@link Mistake} if the text is not a graph. */
  public static Graph read(String text) {
    UnlGraphParser.GraphContext tree = parse(text);
    List<Word> words = new ArrayList<>();
    List<Relation> relations = new ArrayList<>();
    for (UnlGraphParser.WordsContext list : tree.words()) {
      String scope = list.WORDS().getText().replaceAll("^\\[W:?|]$", "");
      list.node().forEach(node -> words.add(new Word(scope, mention(node))));
    }
    for (UnlGraphParser.RelationContext line : tree.relation()) {
      String label = line.WORD().getText();
      if (!LABEL.matcher(label).matches()) {
        throw new Mistake(
            line.getStart().getLine(),
            "`" + Syntax.brief(label) + "` is not the name of a relation" + ADVICE);
      }
      relations.add(
          new Relation(
              label.toLowerCase(Locale.ROOT),
              id(line.ID()),
              mention(line.node(0)),
              mention(line.node(1))));
    }
    tree.LINKS().forEach(links -> readLinks(links, words, relations));
    if (!tree.LINKS().isEmpty()) {
      words.removeIf(
          word ->
              relations.stream()
                  .anyMatch(r -> r.source().equals(word.node()) || r.target().equals(word.node())));
    }
    if (words.size() + relations.size() > MAX_SIZE) {
      throw new Mistake(
          1, "the graph has more than " + MAX_SIZE + " relations and words. Split the sentence.");
    }
    Graph graph = new Graph(List.copyOf(words), List.copyOf(relations));
    Network.of(graph).checkNesting();
    return graph;
  }

  private static UnlGraphParser.GraphContext parse(String text) {
    String plain = String.join("\n", text.lines().map(Typography::formal).toList());
    try {
      return Syntax.parser(new UnlGraphLexer(CharStreams.fromString(plain)), UnlGraphParser::new)
          .graph();
    } catch (Mistake e) {
      throw new Mistake(e.line(), e.problem() + ADVICE);
    }
  }

  private static void readLinks(TerminalNode block, List<Word> words, List<Relation> relations) {
    int line = block.getSymbol().getLine();
    String text = block.getText().substring(3, block.getText().length() - 4);
    Matcher link = LINK.matcher(text);
    int end = 0;
    while (link.find()) {
      relations.add(
          new Relation(
              link.group(2).toLowerCase(Locale.ROOT),
              link.group(3) == null ? "" : link.group(3),
              listed(link.group(1), words, line),
              listed(link.group(4), words, line)));
      end = link.end();
    }
    if (!text.substring(end).isBlank()) {
      throw new Mistake(
          line,
          "[R] holds `"
              + Syntax.brief(text.substring(end))
              + "`. Write an id, a relation and an id, as in 01agt02.");
    }
  }

  private static Mention listed(String id, List<Word> words, int line) {
    boolean scope = id.startsWith(":");
    return words.stream()
        .map(Word::node)
        .filter(
            node ->
                scope ? node.uw().isEmpty() && id.equals(":" + node.id()) : node.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new Mistake(line, "[R] uses the id " + id + ". Add its node to [W]."));
  }

  private static Mention mention(UnlGraphParser.NodeContext node) {
    return new Mention(
        node.uw() == null ? "" : Syntax.source(node.uw()).replace('\n', ' '),
        id(node.ID()),
        node.ATTRIBUTE().stream().map(a -> a.getText().substring(1)).toList());
  }

  private static String id(@Nullable TerminalNode id) {
    return id == null ? "" : id.getText().substring(1);
  }
}
