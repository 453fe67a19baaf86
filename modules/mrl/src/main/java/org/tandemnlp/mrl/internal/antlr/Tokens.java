package org.tandemnlp.mrl.internal.antlr;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.misc.CharSupport;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.runtime.atn.ATNSerializer;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.lexer.AntlrLexer;

/** The tokens of a grammar: which are keywords, which are classes, and which never occur. */
final class Tokens {
  private static final Set<String> SEEN_CHANNEL = Set.of("0", "DEFAULT_TOKEN_CHANNEL");

  private final AntlrTool.Checked checked;
  private final AntlrLexer lexer;

  Tokens(AntlrTool.Checked checked, String source) {
    this.checked = checked;
    int[] automaton = ATNSerializer.getSerialized(checked.lexer().atn).toArray();
    List<Element> terminals =
        IntStream.rangeClosed(1, checked.vocabulary().getMaxTokenType())
            .mapToObj(type -> terminalOf(checked.vocabulary(), type))
            .toList();
    lexer =
        new AntlrLexer(automaton, withBlanks(new AntlrLexer(automaton, terminals, source)), source);
  }

  private static Element terminalOf(Grammar grammar, int type) {
    String name = grammar.getTokenDisplayName(type);
    return name.startsWith("'")
        ? new Keyword(CharSupport.getStringFromGrammarStringLiteral(name))
        : new TokenClass(name);
  }

  /** A class of line ends or of spaces is punctuation: no sentence says which one it wants. */
  private static List<Element> withBlanks(AntlrLexer lexer) {
    List<Element> terminals = new ArrayList<>();
    for (Element terminal : lexer.terminals()) {
      boolean takesText =
          Stream.of("a", "A", "0", "~", "\u0001").anyMatch(text -> lexer.gives(text, terminal));
      terminals.add(
          Stream.of(" ", "\n")
              .filter(blank -> !takesText && lexer.gives(blank, terminal))
              .<Element>map(Keyword::new)
              .filter(blank -> !lexer.terminals().contains(blank) && !terminals.contains(blank))
              .findFirst()
              .orElse(terminal));
    }
    return terminals;
  }

  AntlrLexer lexer() {
    return lexer;
  }

  /** The token that a parser rule names, or quotes. */
  Element named(GrammarAST node) {
    int type = checked.vocabulary().getTokenType(node.getText());
    return type > 0 ? lexer.terminals().get(type - 1) : new TokenClass(node.getText());
  }

  /** Whether the lexer can ever hand a token to the parser. In doubt, it can. */
  boolean canOccur(Element terminal) {
    if (terminal instanceof Keyword keyword) {
      return lexer.gives(keyword.text(), terminal);
    }
    String name = ((TokenClass) terminal).name();
    Rule rule = checked.lexer().getRule(name);
    boolean own = rule != null && !rule.isFragment() && !(isHidden(rule) && rule.numberOfAlts == 1);
    return own || commands(checked.lexer().ast, "type").contains(name);
  }

  private static boolean isHidden(Rule rule) {
    return rule.ast.getNodesWithType(ANTLRParser.ID).stream()
            .anyMatch(id -> id.getText().equals("skip"))
        || !SEEN_CHANNEL.containsAll(commands(rule.ast, "channel"));
  }

  /** The arguments of the lexer commands with a name. */
  private static List<String> commands(GrammarAST within, String name) {
    return within.getNodesWithType(ANTLRParser.LEXER_ACTION_CALL).stream()
        .filter(call -> call.getChild(0).getText().equals(name))
        .map(call -> call.getChild(1).getText())
        .toList();
  }
}
