package org.tandemnlp.workbench.internal.teach;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.calls.CallLanguage;
import org.tandemnlp.mrl.internal.load.Languages;
import org.tandemnlp.pipelines.internal.LearningSettings;

/**
 * How a corpus writes its meanings. Unlike a model's language, it knows the latest label at once.
 */
public final class Notation {
  private final List<String> meanings;
  private final boolean inferred;

  /** Null if there is neither a grammar nor a meaning. */
  private final @Nullable Language language;

  private final @Nullable Calls calls;

  private Notation(List<String> meanings, LearningSettings settings, @Nullable Language language) {
    this.meanings = meanings;
    inferred = settings.grammar() == null;
    this.language = language;
    calls =
        language == null || language instanceof CallLanguage
            ? new Calls((CallLanguage) language, settings.language())
            : null;
  }

  /**
   * That of some pairs.
   *
   * @param earlier one with the same settings, whose grammar need not be loaded again
   * @param otherwise the language of a model, for as long as there is no meaning
   */
  static Notation of(
      List<Pair> pairs,
      LearningSettings settings,
      @Nullable Notation earlier,
      @Nullable Language otherwise) {
    List<String> meanings = pairs.stream().filter(Pair::isRelevant).map(Pair::meaning).toList();
    List<String> unordered = settings.forPart(new Corpus(pairs)).unordered();
    String grammar = settings.grammar();
    if (grammar == null) {
      return new Notation(
          meanings,
          settings,
          meanings.isEmpty() ? otherwise : Languages.infer(meanings, List.of(), unordered));
    }
    // It is the meanings that show how the calls to a schema's tools are laid out.
    return earlier != null && earlier.calls == null
        ? earlier
        : new Notation(meanings, settings, Languages.load(Path.of(grammar), unordered, meanings));
  }

  /** Null unless the meanings are JSON or TOP brackets, or there are none yet. */
  public @Nullable Form form() {
    return calls == null ? null : calls.form(meanings);
  }

  public Verdict check(String typed) {
    String meaning = Typography.formalLines(typed);
    if (Pair.meansNothing(meaning)) {
      return new Verdict(Pair.NOTHING, Verdict.Kind.VALID, "", null);
    }
    List<Form.Call> form = calls == null ? null : calls.read(meaning);
    Language known =
        language != null ? language : Languages.infer(List.of(meaning), List.of(), List.of());
    try {
      known.parse(meaning, known.start());
      return new Verdict(meaning, Verdict.Kind.VALID, "", form);
    } catch (RejectedException e) {
      boolean grows = inferred && Languages.couldHold(known, meaning);
      Verdict.Kind kind = grows ? Verdict.Kind.NEW : Verdict.Kind.REJECTED;
      return new Verdict(meaning, kind, String.valueOf(e.getMessage()), form);
    }
  }

  /** The meaning of a filled form. */
  public Verdict compose(List<Form.Call> form) {
    if (calls == null) {
      throw new InputException("The meanings of this corpus are not calls. Type the meaning.");
    }
    Verdict verdict = check(calls.write(form));
    return language != null && verdict.kind() == Verdict.Kind.VALID
        ? check(language.print(language.parse(verdict.meaning(), language.start())))
        : verdict;
  }

  /** The same for two meanings just when they mean the same. */
  String canonical(String meaning) {
    if (Pair.meansNothing(meaning)) {
      return Pair.NOTHING;
    }
    try {
      return language == null || meaning.isEmpty()
          ? meaning
          : language.canonical(language.parse(meaning, language.start()));
    } catch (RejectedException e) {
      return meaning;
    }
  }
}
