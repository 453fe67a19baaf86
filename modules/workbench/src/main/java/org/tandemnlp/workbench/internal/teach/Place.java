package org.tandemnlp.workbench.internal.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.annotators.internal.NumberWords;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.calls.CallForm;
import org.tandemnlp.mrl.internal.calls.CallLanguage;
import org.tandemnlp.mrl.internal.json.JsonValue;

/** What a language of calls takes under one key, or as a whole meaning. */
record Place(List<CallForm> forms, boolean isList) {
  /** That of a key which the language does not have yet. */
  static final Place UNKNOWN = new Place(List.of(), false);

  private static final String NUMERAL = "-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?";
  private static final Pattern AMOUNT = Pattern.compile("[^0-9.-]*(" + NUMERAL + ")[^0-9]*");

  private static final Pattern WORD = Pattern.compile("[^\\s-]+");

  static Place of(CallLanguage language, String type) {
    List<CallForm> forms = new ArrayList<>();
    boolean onlyLists = true;
    for (Production production : language.productionsOf(type)) {
      if (CallForm.of(production) instanceof CallForm.Array) {
        production.slots().stream()
            .flatMap(items -> language.productionsOf(items.type()).stream())
            .forEach(item -> forms.add(CallForm.of(item)));
      } else {
        onlyLists = false;
        forms.add(CallForm.of(production));
      }
    }
    return new Place(forms, onlyLists && !forms.isEmpty());
  }

  <T> List<T> all(Class<T> kind) {
    return forms.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  List<JsonValue> constants() {
    return all(CallForm.Constant.class).stream().map(CallForm.Constant::value).toList();
  }

  static String textOf(JsonValue scalar) {
    return scalar instanceof JsonValue.Text text ? text.content() : scalar.write(false);
  }

  /**
   * Some words as the kind of value that belongs here, so that "£900" or "seven" may give a number.
   */
  JsonValue valueOf(String text, String language) {
    for (JsonValue constant : constants()) {
      if (textOf(constant).equalsIgnoreCase(text)) {
        return constant;
      }
    }
    List<Boolean> strings =
        all(CallForm.Scalar.class).stream()
            .map(scalar -> "string".equals(scalar.schema().textAt("type")))
            .toList();
    String digits = strings.contains(true) ? text : inDigits(text, language);
    if (digits.matches(NUMERAL) && (strings.isEmpty() || strings.contains(false))) {
      return new JsonValue.Numeral(digits, 0);
    }
    Matcher amount = AMOUNT.matcher(text);
    if (strings.contains(false) && !strings.contains(true) && amount.matches()) {
      return new JsonValue.Numeral(amount.group(1), 0);
    }
    return text.matches("true|false|null") && !strings.contains(true)
        ? new JsonValue.Word(text, 0)
        : JsonValue.text(text);
  }

  private static String inDigits(String text, String language) {
    List<WordSpan> words =
        WORD.matcher(text)
            .results()
            .map(word -> new WordSpan(word.start(), word.end(), Spelling.fold(word.group())))
            .toList();
    var number = words.isEmpty() ? null : NumberWords.of(language).at(words, 0);
    return number != null && number.to() == words.size() ? number.value().toString() : text;
  }
}
