package org.tandemnlp.workbench.internal.corpus;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.annotators.internal.text.LanguageTags;
import org.tandemnlp.io.internal.InputException;

/** WASP's XML. New elements are labelled as those of the file's other examples are. */
final class XmlLayout implements Layout {
  private static final Pattern COMMENT_OR_EXAMPLE =
      Pattern.compile("(?s)<!--.*?-->|<example[\\s>].*?</example\\s*>");
  private static final Pattern DECLARED =
      Pattern.compile("(?i)<\\?xml[^>]*encoding\\s*=\\s*.(?!utf)");

  private final Corpus.Options options;
  private final boolean unicode;
  private final String sentenceLanguage;
  private final String meaningLanguage;

  XmlLayout(SavedText text, Corpus.Options options) {
    this.options = options;
    unicode = text.charset().name().startsWith("UTF") && !DECLARED.matcher(text.content()).find();
    sentenceLanguage = language("nl", options.language(), text.content());
    meaningLanguage = language("mrl", options.meaningColumn(), text.content());
  }

  private static Stream<MatchResult> examples(String text) {
    return COMMENT_OR_EXAMPLE.matcher(text).results().filter(one -> !one.group().startsWith("<!"));
  }

  @Override
  public List<Extent> extents(SavedText text, List<Pair> rows) {
    List<Extent> extents =
        examples(text.content()).map(one -> new Extent(one.start(), one.end())).toList();
    if (extents.size() != rows.size()) {
      throw InputException.in(
          text.name(), "has examples that cannot be read. Correct them in an editor first.");
    }
    return extents;
  }

  @Override
  public int end(String text) {
    int end = examples(text).mapToInt(MatchResult::end).max().orElse(text.lastIndexOf("</"));
    Matcher lineEnd = SavedText.LINE_END.matcher(text).region(Math.max(0, end), text.length());
    return lineEnd.lookingAt() ? lineEnd.end() : Math.max(0, end);
  }

  @Override
  public String fresh(Map<String, String> cells) {
    return revised("<example id=\"" + cells.get(Sheet.ID) + "\">\n</example>", cells);
  }

  @Override
  public String revised(String record, Map<String, String> cells) {
    String revised = with(record, "nl", sentenceLanguage, cells.get(options.sentenceColumn()));
    return with(revised, "mrl", meaningLanguage, cells.get(options.meaningColumn()));
  }

  private String with(String record, String element, String language, @Nullable String content) {
    if (content == null) {
      return record;
    }
    String label = language.isEmpty() ? "" : " lang=\"" + language + "\"";
    String wanted =
        language.isEmpty() ? "" : "\\s[^>]*?lang\\s*=\\s*[\"']" + Pattern.quote(language) + "[\"']";
    Matcher old =
        Pattern.compile(
                "(?s)(<%1$s(?=[\\s>/])%2$s[^>]*?)(?:/>|>.*?</%1$s\\s*>)".formatted(element, wanted))
            .matcher(record);
    String rest = ">" + escape(content) + "</" + element + ">";
    if (old.find()) {
      return record.substring(0, old.end(1)) + rest + record.substring(old.end());
    }
    int end = record.lastIndexOf("</example");
    return record.substring(0, end) + "<" + element + label + rest + "\n" + record.substring(end);
  }

  private static String language(String element, @Nullable String wanted, String document) {
    List<String> used =
        Pattern.compile("<" + element + "\\s[^>]*?lang\\s*=\\s*[\"']([^\"']*)")
            .matcher(document)
            .results()
            .map(found -> found.group(1))
            .distinct()
            .toList();
    List<String> choices = wanted == null ? List.of() : List.of(wanted, LanguageTags.base(wanted));
    return Stream.concat(choices.stream().filter(used::contains), used.stream())
        .findFirst()
        .orElse("");
  }

  private String escape(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                "&<>".indexOf(c) >= 0 || (c > 0x7E && !unicode)
                    ? "&#" + c + ";"
                    : Character.toString(c))
        .collect(Collectors.joining());
  }
}
