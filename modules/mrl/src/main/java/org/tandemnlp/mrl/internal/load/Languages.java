package org.tandemnlp.mrl.internal.load;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.Fences;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.antlr.G4Reader;
import org.tandemnlp.mrl.internal.antlr.G4Writer;
import org.tandemnlp.mrl.internal.brackets.GrammarInference;
import org.tandemnlp.mrl.internal.calls.CallCodec;
import org.tandemnlp.mrl.internal.calls.CallInference;
import org.tandemnlp.mrl.internal.calls.CallLanguage;
import org.tandemnlp.mrl.internal.calls.CallNotation;
import org.tandemnlp.mrl.internal.grammar.ContextFreeLanguage;
import org.tandemnlp.mrl.internal.grammar.DerivedLanguage;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.LanguageCodec;
import org.tandemnlp.mrl.internal.grammar.NewConstants;
import org.tandemnlp.mrl.internal.grammar.StoredLanguage;
import org.tandemnlp.mrl.internal.grammar.UnorderedOperators;
import org.tandemnlp.mrl.internal.lexer.AntlrLexer;
import org.tandemnlp.mrl.internal.lexer.MeaningLexer;
import org.tandemnlp.mrl.internal.lexer.PlainLexer;
import org.tandemnlp.mrl.internal.lexer.TextLexer;
import org.tandemnlp.mrl.internal.schema.SchemaFile;
import org.tandemnlp.mrl.internal.schema.SchemaWriter;
import org.tandemnlp.mrl.internal.text.TemplateInference;
import org.tandemnlp.mrl.internal.treebank.Sample;
import org.tandemnlp.mrl.internal.treebank.TreebankCodec;
import org.tandemnlp.mrl.internal.treebank.TreebankGrammar;
import org.tandemnlp.mrl.internal.variables.BindingCodec;
import org.tandemnlp.mrl.internal.variables.BindingLanguage;
import org.tandemnlp.mrl.internal.variables.Sort;
import org.tandemnlp.mrl.internal.variables.VariableNames;
import org.tandemnlp.mrl.internal.wasp.WaspReader;

/** The ways to come by a {@link Language}. Bad input gives an {@link InputException}. */
public final class Languages {
  private static final String INFERRED = "the grammar inferred from the meanings";

  private Languages() {}

  /** As {@link #load(Path, Collection, List, Consumer)}, with no warnings. */
  public static Language load(Path grammar, Collection<String> unordered, List<String> samples) {
    return load(grammar, unordered, samples, warning -> {});
  }

  /**
   * Reads a JSON Schema, a list of tools, or a grammar in ANTLR 4's notation or in WASP's,
   * whichever the file holds.
   *
   * @param unordered the operators whose arguments may come in any order
   * @param samples meanings whose spacing printed terms should have; invalid ones are passed over
   * @param warnings told of what the file asks for and will not get
   */
  public static Language load(
      Path grammar, Collection<String> unordered, List<String> samples, Consumer<String> warnings) {
    String content = Fences.without(TextFile.read(grammar).replaceFirst("^\uFEFF", ""));
    if (Typography.trim(content).isEmpty()) {
      throw InputException.in(grammar, "is empty. Give a grammar, a schema or a list of tools.");
    }
    SchemaFile schema =
        new SchemaFile(grammar, Typography.normalized(content, Normalizer.Form.NFC));
    if (schema.isRecognized()) {
      return schema.read(unordered, samples, warnings);
    }
    String text = Typography.source(content);
    if (WaspReader.recognizes(text)) {
      Grammar read = WaspReader.read(grammar, text);
      return finish(read, new PlainLexer(read.keywords()), unordered, samples, grammar);
    }
    G4Reader reader = new G4Reader(grammar, text);
    return finish(reader.grammar(unordered, warnings), reader.lexer(), unordered, samples, grammar);
  }

  /**
   * Cuts a loaded language down to what some examples do with it, if it is that of a large ANTLR
   * grammar. Any other is returned as it is.
   */
  public static Language fitted(
      Language loaded,
      List<Sample> examples,
      List<Map.Entry<String, String>> lexiconMeaningsAndTypes) {
    return loaded instanceof ContextFreeLanguage given && given.lexer() instanceof AntlrLexer
        ? TreebankGrammar.derive(given, examples, lexiconMeaningsAndTypes)
        : loaded;
  }

  /** One text from which a loaded language can be loaded again, with no other file. */
  public static String sourceOf(Language loaded, Path grammar) {
    return !(loaded instanceof CallLanguage)
            && contextFree(loaded).lexer() instanceof AntlrLexer antlr
        ? antlr.source()
        : TextFile.read(grammar);
  }

  /**
   * Infers a grammar from meanings, in whichever notation most of them are. Malformed ones are
   * passed over, and the language rejects them.
   *
   * @param lexiconMeaningsAndTypes each meaning of the lexicon, with the type that it is given
   * @param unordered the operators whose arguments may come in any order
   */
  public static Language infer(
      List<String> meanings,
      List<Map.Entry<String, String>> lexiconMeaningsAndTypes,
      Collection<String> unordered) {
    Optional<CallNotation> calls = CallNotation.of(meanings);
    if (calls.isPresent()) {
      return CallInference.infer(calls.get(), meanings, lexiconMeaningsAndTypes, unordered);
    }
    if (!GrammarInference.suits(meanings, unordered)) {
      TextLexer lexer = TemplateInference.lexerFor(meanings);
      Grammar templates = TemplateInference.infer(lexer, meanings, lexiconMeaningsAndTypes);
      UnorderedOperators.requireKnown(templates, unordered, INFERRED);
      return ContextFreeLanguage.spacedLike(templates, lexer, meanings);
    }
    Grammar grammar = GrammarInference.infer(meanings, lexiconMeaningsAndTypes, unordered, false);
    return finishInferred(grammar, unordered, meanings);
  }

  /**
   * As {@link #infer(List, List, Collection)}, for meanings with variables.
   *
   * @see #withVariables
   */
  public static Language infer(
      List<String> meanings,
      List<Map.Entry<String, String>> lexiconMeaningsAndTypes,
      Collection<String> unordered,
      Pattern variables) {
    if (CallNotation.of(meanings).isPresent()) {
      throw noVariables();
    }
    List<Map.Entry<String, String>> entries =
        lexiconMeaningsAndTypes.stream()
            .map(e -> Map.entry(e.getKey(), Sort.named(e.getValue()).base()))
            .toList();
    VariableNames names = VariableNames.learn(variables, new PlainLexer(Set.of()), meanings);
    Grammar grammar =
        names.shareNames(
            names.widen(GrammarInference.infer(meanings, entries, unordered, true)),
            entries.stream().map(Map.Entry::getValue).distinct().toList());
    return withVariables(
        finishInferred(grammar, unordered, meanings), variables, meanings, lexiconMeaningsAndTypes);
  }

  /**
   * Makes a loaded language abstract over its variables, in the ways that some meanings show.
   *
   * @param variables matches the name of a variable
   * @return the same language, if the meanings have no variable
   */
  public static Language withVariables(
      Language language,
      Pattern variables,
      List<String> meanings,
      List<Map.Entry<String, String>> lexiconMeaningsAndTypes) {
    if (language instanceof CallLanguage) {
      throw noVariables();
    }
    ContextFreeLanguage base = contextFree(language);
    VariableNames names = VariableNames.learn(variables, base.lexer(), meanings);
    return names.pool().isEmpty()
        ? base
        : BindingLanguage.learn(base, names, meanings, lexiconMeaningsAndTypes);
  }

  private static InputException noVariables() {
    return new InputException("JSON and TOP brackets have no variables. Leave out --variables.");
  }

  /** Whether an inferred language would grow to hold a meaning, were it among the examples. */
  public static boolean couldHold(Language inferred, String meaning) {
    if (inferred instanceof CallLanguage calls) {
      return !calls.notation().readAll(List.of(meaning)).isEmpty();
    }
    Grammar own =
        contextFree(inferred).lexer() instanceof TextLexer lexer
            ? TemplateInference.infer(lexer, List.of(meaning), List.of())
            : GrammarInference.infer(List.of(meaning), List.of(), List.of(), false);
    return !own.productions().isEmpty();
  }

  /** An inferred language with the constants that more names need, as far as it can take them. */
  public static Language withConstants(
      Language inferred, List<Map.Entry<String, String>> lexiconMeaningsAndTypes) {
    return inferred instanceof ContextFreeLanguage known
        ? NewConstants.add(known, lexiconMeaningsAndTypes)
        : inferred;
  }

  public static boolean hasVariables(Language language) {
    return language instanceof BindingLanguage;
  }

  private static Language finishInferred(
      Grammar grammar, Collection<String> unordered, List<String> meanings) {
    return finish(grammar, new PlainLexer(grammar.keywords()), unordered, meanings, INFERRED);
  }

  private static Language finish(
      Grammar grammar,
      MeaningLexer lexer,
      Collection<String> unordered,
      List<String> samples,
      Object source) {
    return ContextFreeLanguage.spacedLike(
        UnorderedOperators.mark(grammar, unordered, source), lexer, samples);
  }

  /** Reads what {@link Language#encode} wrote. It does not need the ANTLR tool. */
  public static Language decode(byte[] bytes) {
    StoredLanguage stored = StoredLanguage.open(bytes);
    return switch (stored.kind()) {
      case CONTEXT_FREE -> LanguageCodec.decode(stored);
      case VARIABLES -> BindingCodec.decode(stored.body());
      case TREEBANK -> TreebankCodec.decode(stored.body());
      case CALLS -> CallCodec.decode(stored.body());
    };
  }

  /**
   * Writes a language that came from this class for a person to edit, and for {@link #load} to
   * read: calls as a JSON Schema, and any other as an ANTLR 4 grammar.
   */
  public static String write(Language language) {
    if (language instanceof CallLanguage calls) {
      return SchemaWriter.write(calls);
    }
    ContextFreeLanguage known = contextFree(language);
    return known.lexer() instanceof AntlrLexer antlr
        ? antlr.source()
        : new G4Writer(known.grammar(), known.lexer()).write();
  }

  private static ContextFreeLanguage contextFree(Language language) {
    if (language instanceof ContextFreeLanguage known) {
      return known;
    }
    if (language instanceof DerivedLanguage derived) {
      return derived.base();
    }
    throw new IllegalArgumentException("not a language that was loaded, inferred or decoded");
  }
}
