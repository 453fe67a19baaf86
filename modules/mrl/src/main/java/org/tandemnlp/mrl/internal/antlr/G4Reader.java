package org.tandemnlp.mrl.internal.antlr;

import static org.tandemnlp.mrl.internal.antlr.AntlrTool.bodyOf;
import static org.tandemnlp.mrl.internal.antlr.AntlrTool.nameOf;
import static org.tandemnlp.mrl.internal.antlr.AntlrTool.placeOf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.ast.GrammarAST;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.GrammarBuilder;
import org.tandemnlp.mrl.internal.lexer.AntlrLexer;

/** Reads an ANTLR 4 grammar, with its lexer grammar and its imports. */
public final class G4Reader {
  /** What an alternative may hold that matches no text. */
  private static final Set<Integer> SILENT =
      Set.of(
          ANTLRParser.ELEMENT_OPTIONS,
          ANTLRParser.EPSILON,
          ANTLRParser.ACTION,
          ANTLRParser.SEMPRED);

  private final AntlrTool.Checked checked;
  private final Tokens tokens;
  private final Map<String, GrammarAST> written = new LinkedHashMap<>();
  private final Map<String, List<Ebnf.Alternative>> rules = new LinkedHashMap<>();
  private final Map<Element, String> deadTokens = new LinkedHashMap<>();

  /** Other grammars that the text names are looked for beside its file. */
  public G4Reader(Path file, String text) {
    GrammarFiles files = new GrammarFiles(file, text);
    try {
      checked = new AntlrTool(files).check();
    } catch (StackOverflowError e) {
      throw InputException.in(
          file, "its rules are nested too deeply for ANTLR; shorten the longest chain of rules");
    }
    tokens = new Tokens(checked, files.join());
    for (GrammarAST rule : checked.rules()) {
      written.put(nameOf(rule), rule);
      rules.put(nameOf(rule), alternatives(bodyOf(rule)));
    }
    if (rules.isEmpty()) {
      throw InputException.in(file, "the grammar has no parser rule; add one for a whole meaning");
    }
  }

  public AntlrLexer lexer() {
    return tokens.lexer();
  }

  /** The warnings name what is in the grammar but has no effect. */
  public Grammar grammar(Collection<String> unordered, Consumer<String> warnings) {
    EndOfInput ends = new EndOfInput(rules);
    String start = ends.start();
    GrammarBuilder builder = EbnfExpander.expand(ends.rules(), unordered);
    if (!builder.inhabited().contains(start)) {
      List<String> causes = new ArrayList<>(deadTokens.values());
      causes.add(
          placeOf((GrammarAST) Objects.requireNonNull(written.get(start)).getChild(0))
              + ": `"
              + start
              + "` derives no meaning; add an alternative that can be written to its end");
      throw new InputException(String.join("\n", causes));
    }
    deadTokens.values().forEach(warnings);
    warnOfCode(ANTLRParser.SEMPRED, "predicates are taken to be true", warnings);
    warnOfCode(ANTLRParser.ACTION, "actions are not run", warnings);
    return builder.build(start);
  }

  private void warnOfCode(int type, String treatment, Consumer<String> warnings) {
    List<GrammarAST> found = checked.code().stream().filter(c -> c.getType() == type).toList();
    if (!found.isEmpty()) {
      warnings.accept(
          "%s: %s (%d in this grammar), so your own parser may read a meaning otherwise. Check the answers with it."
              .formatted(placeOf(found.get(0)), treatment, found.size()));
    }
  }

  private List<Ebnf.Alternative> alternatives(GrammarAST block) {
    List<Ebnf.Alternative> alternatives = new ArrayList<>();
    for (GrammarAST alternative : block.getAllChildrenWithType(ANTLRParser.ALT)) {
      List<Ebnf> parts = new ArrayList<>();
      for (GrammarAST part : alternative.getChildrenAsArray()) {
        if (!SILENT.contains(part.getType())) {
          parts.add(convert(part));
        }
      }
      alternatives.add(new Ebnf.Alternative(parts, isRightAssociative(alternative)));
    }
    return alternatives;
  }

  private static boolean isRightAssociative(GrammarAST alternative) {
    GrammarAST options =
        (GrammarAST) alternative.getFirstChildWithType(ANTLRParser.ELEMENT_OPTIONS);
    return options != null
        && options.getAllChildrenWithType(ANTLRParser.ASSIGN).stream()
            .anyMatch(
                option ->
                    option.getChild(0).getText().equals("assoc")
                        && option.getChild(1).getText().equals("right"));
  }

  private Ebnf convert(GrammarAST node) {
    return switch (node.getType()) {
      case ANTLRParser.RULE_REF -> new Ebnf.Atom(Slot.of(node.getText()));
      case ANTLRParser.TOKEN_REF, ANTLRParser.STRING_LITERAL -> token(node);
      case ANTLRParser.ASSIGN, ANTLRParser.PLUS_ASSIGN -> convert(child(node, 1));
      case ANTLRParser.BLOCK ->
          new Ebnf.Choice(
              alternatives(node).stream()
                  .map(choice -> new Ebnf.Sequence(choice.parts()))
                  .toList());
      case ANTLRParser.OPTIONAL -> new Ebnf.Choice(List.of(Ebnf.EMPTY, convert(child(node, 0))));
      case ANTLRParser.CLOSURE -> new Ebnf.Loop(convert(child(node, 0)), true);
      case ANTLRParser.POSITIVE_CLOSURE -> new Ebnf.Loop(convert(child(node, 0)), false);
      case ANTLRParser.WILDCARD -> anyTokenBut(List.of());
      case ANTLRParser.NOT -> anyTokenBut(List.of(child(node, 0).getChildrenAsArray()));
      default ->
          throw new InputException(
              placeOf(node)
                  + ": `"
                  + node.getText()
                  + "` is not supported in a parser rule; move it into a lexer rule");
    };
  }

  private static GrammarAST child(GrammarAST node, int index) {
    return (GrammarAST) node.getChild(index);
  }

  private Ebnf token(GrammarAST node) {
    if (node.getText().equals("EOF")) {
      return new Ebnf.End();
    }
    Element terminal = tokens.named(node);
    if (tokens.canOccur(terminal)) {
      return new Ebnf.Atom(terminal);
    }
    deadTokens.putIfAbsent(
        terminal,
        placeOf(node)
            + ": the lexer never gives "
            + node.getText()
            + ", as it is skipped, has no rule, or an earlier rule takes its text. No meaning can hold it.");
    return Ebnf.NOTHING;
  }

  private Ebnf anyTokenBut(List<GrammarAST> excluded) {
    List<Element> out = excluded.stream().map(tokens::named).toList();
    return new Ebnf.Choice(
        lexer().terminals().stream()
            .filter(terminal -> !out.contains(terminal) && tokens.canOccur(terminal))
            .map(Ebnf.Atom::new)
            .toList());
  }
}
