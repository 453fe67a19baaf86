package org.tandemnlp.workbench.internal.teach;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.annotators.internal.text.Languages;

/** A pair as an element of WASP's XML, labelled as the file's other examples are. */
final class XmlExample {
  private static final Pattern COMMENT_OR_END = Pattern.compile("(?s)<!--.*?-->|</example\\s*>");
  private static final Pattern DECLARED =
      Pattern.compile("(?i)<\\?xml[^>]*encoding\\s*=\\s*.(?!utf)");

  private XmlExample() {}

  /** Just after the last example. */
  static int place(String document) {
    return COMMENT_OR_END
        .matcher(document)
        .results()
        .filter(found -> found.group().startsWith("</"))
        .mapToInt(MatchResult::end)
        .max()
        .orElse(document.length());
  }

  static String of(Pair pair, String document, Corpus.Options options, Charset charset) {
    boolean unicode = charset.name().startsWith("UTF") && !DECLARED.matcher(document).find();
    return "\n<example id=\"%s\">\n<nl%s>%s</nl>\n<mrl%s>%s</mrl>\n</example>"
        .formatted(
            pair.id(),
            label("nl", options.language(), document),
            escape(pair.sentence(), unicode),
            label("mrl", options.meaningColumn(), document),
            escape(pair.meaning(), unicode));
  }

  private static String label(String element, @Nullable String wanted, String document) {
    List<String> used =
        Pattern.compile("<" + element + "\\s[^>]*?lang\\s*=\\s*[\"']([^\"']*)")
            .matcher(document)
            .results()
            .map(found -> found.group(1))
            .distinct()
            .toList();
    if (used.isEmpty()) {
      return "";
    }
    List<String> choices = wanted == null ? List.of() : List.of(wanted, Languages.base(wanted));
    return " lang=\""
        + choices.stream().filter(used::contains).findFirst().orElse(used.get(0))
        + "\"";
  }

  private static String escape(String text, boolean unicode) {
    return text.codePoints()
        .mapToObj(
            c ->
                "&<>".indexOf(c) >= 0 || (c > 0x7E && !unicode)
                    ? "&#" + c + ";"
                    : Character.toString(c))
        .collect(Collectors.joining());
  }
}
