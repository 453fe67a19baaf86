package org.tandemnlp.words.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The forms that a grammar may ask for in braces: an English one by name, as in {@code has
 * {participle}}, or a Portuguese one by its tag, as in <code>{VMIP3S0}</code>.
 */
public final class Forms {
  private static final Pattern REQUEST = Pattern.compile("\\{(\\w+)}");

  private Forms() {}

  /** The text, with the lemma's forms in place of the requests. Other text in braces stays. */
  public static String fill(String text, String lemma) {
    return text.indexOf('{') < 0
        ? text
        : REQUEST
            .matcher(text)
            .replaceAll(
                request ->
                    Matcher.quoteReplacement(
                        maker(request).map(maker -> maker.apply(lemma)).orElse(request.group())));
  }

  private static Optional<UnaryOperator<String>> maker(MatchResult request) {
    String name = request.group(1);
    return name.matches("(NC|AQ|VM)[A-Z0-9]{4,5}")
        ? Optional.of(lemma -> Portuguese.form(lemma, name))
        : Optional.ofNullable(English.FORMS.get(name));
  }
}
