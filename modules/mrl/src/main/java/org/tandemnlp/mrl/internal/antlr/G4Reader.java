package org.tandemnlp.mrl.internal.antlr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.Tool;
import org.antlr.v4.misc.CharSupport;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.runtime.atn.ATNSerializer;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.ANTLRToolListener;
import org.antlr.v4.tool.ErrorType;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.GrammarBuilder;
import org.tandemnlp.mrl.internal.lexer.AntlrLexer;
import org.tandemnlp.mrl.internal.lexer.Lexeme;
import org.tandemnlp.mrl.internal.lexer.MeaningLexer;

/** Reads a combined ANTLR 4 grammar. No other class touches the ANTLR tool. */
public final class G4Reader {
  private final Path file;
  private final Tool tool = new Tool();
  private final Set<String> errors = new LinkedHashSet<>();
  private final GrammarRootAST tree;
  private final org.antlr.v4.tool.Grammar checked;
  private final AntlrLexer lexer;

  public G4Reader(Path file, String text) {
    this.file = file;
    tool.addListener(new Errors());
    tree = parse(text);
    refuseUnsupported(tree);
    // The tool rewrites left recursion in the tree that it checks, so it gets one of its own.
    checked = tool.createGrammar(parse(text));
    checked.fileName = file.toString();
    tool.process(checked, false);
    stopOnErrors();
    if (checked.implicitLexer == null) {
      throw InputException.in(
          file, "the grammar has no tokens; add lexer rules or quoted keywords");
    }
    List<Element> terminals =
        IntStream.rangeClosed(1, checked.getMaxTokenType())
            .mapToObj(type -> terminalOf(checked, type))
            .toList();
    lexer =
        new AntlrLexer(
            ATNSerializer.getSerialized(checked.implicitLexer.atn).toArray(), terminals, text);
  }

  private GrammarRootAST parse(String text) {
    GrammarRootAST root = tool.parseGrammarFromString(text);
    stopOnErrors();
    if (root == null || root.hasErrors) {
      throw InputException.at(
          file, 1, "not a grammar; begin with `grammar name;`, or use WASP's notation");
    }
    return root;
  }

  private void stopOnErrors() {
    if (!errors.isEmpty()) {
      throw new InputException(String.join("\n", errors));
    }
  }

  private void refuseUnsupported(GrammarRootAST root) {
    if (root.grammarType != ANTLRParser.COMBINED) {
      throw InputException.at(
          file,
          root.getChild(0).getLine(),
          "separate lexer and parser grammars are not supported; put all rules under one `grammar name;`");
    }
    refuse(root, ANTLRParser.IMPORT, "imports are not supported; copy the imported rules here");
    refuse(root, ANTLRParser.MODE, "lexer modes are not supported; match the text in one token");
    for (GrammarAST rule : root.getNodesWithType(ANTLRParser.RULE)) {
      GrammarAST body = (GrammarAST) rule.getFirstChildWithType(ANTLRParser.BLOCK);
      refuse(body, ANTLRParser.SEMPRED, "predicates cannot be run; say the same with rules");
      refuse(body, ANTLRParser.ACTION, "actions cannot be run; remove the code in braces");
      for (GrammarAST name : body.getNodesWithType(ANTLRParser.ID)) {
        int parent = name.getParent().getType();
        boolean command =
            parent == ANTLRParser.LEXER_ALT_ACTION || parent == ANTLRParser.LEXER_ACTION_CALL;
        if (command && Set.of("mode", "pushMode", "popMode").contains(name.getText())) {
          throw InputException.at(
              file, name.getLine(), "lexer modes are not supported; match the text in one token");
        }
      }
    }
  }

  private void refuse(GrammarAST within, int type, String problem) {
    List<GrammarAST> found = within.getNodesWithType(type);
    if (!found.isEmpty()) {
      throw InputException.at(file, found.get(0).getLine(), problem);
    }
  }

  private static Element terminalOf(org.antlr.v4.tool.Grammar grammar, int type) {
    String name = grammar.getTokenDisplayName(type);
    return name.startsWith("'")
        ? new Keyword(CharSupport.getStringFromGrammarStringLiteral(name))
        : new TokenClass(name);
  }

  public MeaningLexer lexer() {
    return lexer;
  }

  public Grammar grammar(Collection<String> unordered) {
    Map<String, List<Ebnf.Alternative>> rules = new LinkedHashMap<>();
    List<GrammarAST> parserRules =
        tree.getNodesWithType(ANTLRParser.RULE).stream()
            .filter(rule -> !org.antlr.v4.tool.Grammar.isTokenName(nameOf(rule)))
            .toList();
    if (parserRules.isEmpty()) {
      throw InputException.in(file, "the grammar has no parser rule; add one for a whole meaning");
    }
    for (GrammarAST rule : parserRules) {
      rules.put(
          nameOf(rule), alternatives((GrammarAST) rule.getFirstChildWithType(ANTLRParser.BLOCK)));
    }
    GrammarAST start = start(parserRules);
    GrammarBuilder builder = EbnfExpander.expand(rules, unordered);
    if (!builder.inhabited().contains(nameOf(start))) {
      throw InputException.at(
          file,
          start.getChild(0).getLine(),
          "`" + nameOf(start) + "` derives no meaning; add an alternative that ends its recursion");
    }
    return builder.build(nameOf(start));
  }

  private static String nameOf(GrammarAST rule) {
    return rule.getChild(0).getText();
  }

  /** The first rule that mentions EOF, or else the first rule. */
  private static GrammarAST start(List<GrammarAST> rules) {
    return rules.stream()
        .filter(
            rule ->
                rule.getNodesWithType(ANTLRParser.TOKEN_REF).stream()
                    .anyMatch(token -> token.getText().equals("EOF")))
        .findFirst()
        .orElse(rules.get(0));
  }

  private List<Ebnf.Alternative> alternatives(GrammarAST block) {
    List<Ebnf.Alternative> alternatives = new ArrayList<>();
    for (GrammarAST alternative : block.getAllChildrenWithType(ANTLRParser.ALT)) {
      List<Ebnf> parts = new ArrayList<>();
      for (GrammarAST part : alternative.getChildrenAsArray()) {
        if (part.getType() != ANTLRParser.ELEMENT_OPTIONS
            && part.getType() != ANTLRParser.EPSILON) {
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
      case ANTLRParser.OPTIONAL ->
          new Ebnf.Choice(List.of(new Ebnf.Sequence(List.of()), convert(child(node, 0))));
      case ANTLRParser.CLOSURE -> new Ebnf.Loop(convert(child(node, 0)), true);
      case ANTLRParser.POSITIVE_CLOSURE -> new Ebnf.Loop(convert(child(node, 0)), false);
      case ANTLRParser.WILDCARD -> anyTokenBut(List.of());
      case ANTLRParser.NOT -> anyTokenBut(List.of(child(node, 0).getChildrenAsArray()));
      default ->
          throw InputException.at(
              file,
              node.getLine(),
              "`"
                  + node.getText()
                  + "` is not supported in a parser rule; move it into a lexer rule");
    };
  }

  private static GrammarAST child(GrammarAST node, int index) {
    return (GrammarAST) node.getChild(index);
  }

  private Ebnf token(GrammarAST node) {
    if (node.getText().equals("EOF")) {
      return new Ebnf.Sequence(List.of());
    }
    Element terminal = terminal(node);
    if (!canOccur(terminal)) {
      throw InputException.at(
          file,
          node.getLine(),
          "the lexer never gives "
              + node.getText()
              + ", as it is skipped, has no rule, or an earlier rule takes its text; correct the lexer rules");
    }
    return new Ebnf.Atom(terminal);
  }

  private Element terminal(GrammarAST node) {
    return terminalOf(checked, checked.getTokenType(node.getText()));
  }

  private boolean canOccur(Element terminal) {
    if (terminal instanceof Keyword keyword) {
      Lexeme token = lexer.whole(keyword.text());
      return token != null && keyword.text().equals(token.keyword());
    }
    String name = ((TokenClass) terminal).name();
    Rule rule = checked.implicitLexer.getRule(name);
    if (rule == null) {
      // It can still be given by a `type` command.
      return mentions(checked.implicitLexer.ast, name);
    }
    boolean hidden = mentions(rule.ast, "skip") || mentions(rule.ast, "channel");
    return !rule.isFragment() && !(hidden && rule.numberOfAlts == 1);
  }

  private static boolean mentions(GrammarAST rule, String name) {
    return rule.getNodesWithType(ANTLRParser.ID).stream().anyMatch(id -> id.getText().equals(name));
  }

  private Ebnf anyTokenBut(List<GrammarAST> excluded) {
    List<Element> out = excluded.stream().map(this::terminal).toList();
    return new Ebnf.Choice(
        lexer.terminals().stream()
            .filter(terminal -> !out.contains(terminal) && canOccur(terminal))
            .map(Ebnf.Atom::new)
            .toList());
  }

  private static List<Rule> leftRecursiveRules(ANTLRMessage message) {
    if (message.getErrorType() != ErrorType.LEFT_RECURSION_CYCLES) {
      return List.of();
    }
    return ((Collection<?>) message.getArgs()[0])
        .stream().flatMap(cycle -> ((Collection<?>) cycle).stream()).map(Rule.class::cast).toList();
  }

  /** The tool does not throw, and without a listener it prints. */
  private final class Errors implements ANTLRToolListener {
    @Override
    public void info(String message) {}

    @Override
    public void warning(ANTLRMessage message) {}

    @Override
    public void error(ANTLRMessage message) {
      List<Rule> cycle = leftRecursiveRules(message);
      // ANTLR's own parser cannot follow indirect left recursion, but only its lexer is used here.
      if (!cycle.isEmpty() && !cycle.get(0).g.isLexer()) {
        return;
      }
      int line = cycle.isEmpty() ? message.line : cycle.get(0).ast.getChild(0).getLine();
      String cause = message.getMessageTemplate(false).render();
      errors.add(file + (line > 0 ? ":" + line : "") + ": " + cause + "; correct the grammar");
    }
  }
}
