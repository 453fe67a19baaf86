package org.tandemnlp.mrl.internal.antlr;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.Token;
import org.antlr.v4.Tool;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.parse.ToolANTLRLexer;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.ANTLRToolListener;
import org.antlr.v4.tool.ErrorType;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.GrammarTransformPipeline;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.antlr.GrammarFiles.Source;

/**
 * ANTLR's own tool, made to check a grammar and build its lexer in memory. It finds other grammars
 * through {@link GrammarFiles}, writes no file, and throws its errors.
 */
final class AntlrTool extends Tool {
  /** The tool's time and memory grow steeply with the nesting of brackets. */
  private static final int DEEPEST = 100;

  /**
   * A grammar that the tool accepts.
   *
   * @param vocabulary knows the type of each token that the rules name
   * @param rules the parser's rules as they are written, the imported ones last
   * @param code the predicates and actions in any rule, the lexer's included
   */
  record Checked(
      Grammar vocabulary, Grammar lexer, Collection<GrammarAST> rules, List<GrammarAST> code) {}

  private final GrammarFiles files;
  private final Set<String> problems = new LinkedHashSet<>();
  private final Map<String, Grammar> imported = new HashMap<>();
  private Path atWork;

  AntlrTool(GrammarFiles files) {
    this.files = files;
    atWork = files.main().file();
    addListener(new Errors());
  }

  Checked check() {
    // The tool rewrites the trees that it checks, so these are read apart from its own.
    GrammarRootAST root = read(files.main());
    if (root.grammarType == ANTLRParser.LEXER) {
      throw InputException.in(
          files.main().file(),
          "is a lexer grammar; give the parser grammar whose tokenVocab names it");
    }
    Map<String, GrammarAST> rules = new LinkedHashMap<>();
    collectRules(files.main(), rules, new LinkedHashSet<>());
    Source lexerSource = lexerOf(root);
    Grammar separate = lexerSource == null ? null : build(lexerSource, null);
    Grammar parser = build(files.main(), separate);
    Grammar lexer = separate != null ? separate : parser.implicitLexer;
    if (lexer == null || !lexer.isLexer()) {
      throw InputException.in(
          files.main().file(),
          "the grammar has no tokens; add lexer rules, or name a lexer grammar in options { tokenVocab = …; }");
    }
    if (lexerSource != null) {
      collectRules(lexerSource, rules, new LinkedHashSet<>());
    }
    return new Checked(
        parser,
        lexer,
        rules.values().stream().filter(rule -> !Grammar.isTokenName(nameOf(rule))).toList(),
        rules.values().stream().flatMap(rule -> codeIn(bodyOf(rule)).stream()).toList());
  }

  static String nameOf(GrammarAST rule) {
    return rule.getChild(0).getText();
  }

  static GrammarAST bodyOf(GrammarAST rule) {
    return (GrammarAST) rule.getFirstChildWithType(ANTLRParser.BLOCK);
  }

  /** The file and line of a node, as a message begins with them. */
  static String placeOf(GrammarAST node) {
    return ((Text) node.getToken().getInputStream()).file + ":" + node.getLine();
  }

  private static List<GrammarAST> codeIn(GrammarAST body) {
    return body.getNodesWithTypePreorderDFS(
        new IntervalSet(ANTLRParser.SEMPRED, ANTLRParser.ACTION));
  }

  private @Nullable Source lexerOf(GrammarRootAST root) {
    for (GrammarAST options : root.getAllChildrenWithType(ANTLRParser.OPTIONS)) {
      for (GrammarAST option : options.getAllChildrenWithType(ANTLRParser.ASSIGN)) {
        if (option.getChild(0).getText().equals("tokenVocab")) {
          String name = option.getChild(1).getText().replace("'", "").replaceFirst(".*[/\\\\]", "");
          return files.named(name, files.main(), option.getLine());
        }
      }
    }
    return null;
  }

  /** Of two rules with one name the first counts, and imports are searched depth first. */
  private void collectRules(Source source, Map<String, GrammarAST> rules, Set<Source> seen) {
    if (!seen.add(source)) {
      return;
    }
    GrammarRootAST root = read(source);
    root.getNodesWithType(ANTLRParser.RULE).forEach(rule -> rules.putIfAbsent(nameOf(rule), rule));
    for (GrammarAST imports : root.getAllChildrenWithType(ANTLRParser.IMPORT)) {
      for (GrammarAST one : imports.getChildrenAsArray()) {
        String name = (one.getType() == ANTLRParser.ASSIGN ? one.getChild(1) : one).getText();
        collectRules(files.named(name, source, one.getLine()), rules, seen);
      }
    }
  }

  private Grammar build(Source source, @Nullable Grammar tokens) {
    GrammarRootAST root = read(source);
    Grammar grammar = tokens == null ? createGrammar(root) : withTokens(root, tokens);
    grammar.fileName = source.file().toString();
    process(grammar, false);
    stopOnErrors();
    return grammar;
  }

  /** The tool would look for the file of token types that it writes beside a generated lexer. */
  private Grammar withTokens(GrammarRootAST root, Grammar tokens) {
    Grammar grammar =
        new Grammar(this, root) {
          @Override
          public void importTokensFromTokensFile() {
            importVocab(tokens);
          }
        };
    GrammarTransformPipeline.setGrammarPtr(grammar, root);
    return grammar;
  }

  @Override
  public Grammar loadImportedGrammar(Grammar user, GrammarAST name) {
    return imported.computeIfAbsent(
        name.getText(),
        key -> {
          Source source = files.named(key, files.main(), name.getLine());
          Grammar grammar = createGrammar(read(source));
          grammar.fileName = source.file().toString();
          return grammar;
        });
  }

  private GrammarRootAST read(Source source) {
    atWork = source.file();
    requireShallow(source);
    GrammarRootAST root = parse(source.file().toString(), new Text(source));
    stopOnErrors();
    if (root == null || root.hasErrors) {
      throw InputException.at(
          source.file(), 1, "not a grammar; begin with `grammar name;`, or use WASP's notation");
    }
    return root;
  }

  /** It has no source name, since the tool would insist on that being the grammar's name. */
  private static final class Text extends ANTLRStringStream {
    private final Path file;

    Text(Source source) {
      super(source.text());
      file = source.file();
      setLine(source.linesBefore() + 1);
    }
  }

  private void requireShallow(Source source) {
    ToolANTLRLexer lexer = new ToolANTLRLexer(new Text(source), this);
    // To tell a set of characters from a rule's arguments, the lexer looks back at its tokens.
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    lexer.tokens = tokens;
    int depth = 0;
    for (; tokens.LA(1) != Token.EOF; tokens.consume()) {
      depth += tokens.LA(1) == ANTLRParser.LPAREN ? 1 : tokens.LA(1) == ANTLRParser.RPAREN ? -1 : 0;
      if (depth > DEEPEST) {
        throw InputException.at(
            source.file(),
            tokens.LT(1).getLine(),
            "brackets are nested more than "
                + DEEPEST
                + " deep; move the inner ones into a rule of their own");
      }
    }
  }

  private void stopOnErrors() {
    if (!problems.isEmpty()) {
      throw new InputException(String.join("\n", problems));
    }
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
      String cause = message.getMessageTemplate(false).render();
      String place =
          cycle.isEmpty() ? place(message) : placeOf((GrammarAST) cycle.get(0).ast.getChild(0));
      problems.add(place + ": " + cause + "; correct the grammar");
    }

    /** The tool puts a fault of an imported rule in the importing file; its token knows better. */
    private String place(ANTLRMessage message) {
      Token token = message.offendingToken;
      Path file = token != null && token.getInputStream() instanceof Text text ? text.file : atWork;
      return file + (message.line > 0 ? ":" + message.line : "");
    }
  }
}
