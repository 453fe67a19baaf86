package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.annotators.internal.FrontStage;
import org.tandemnlp.annotators.internal.HostLayers;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.io.internal.Typography;

/** Marks text that can be copied into a meaning as it is, as mentions of the kind "identifier". */
@ResourceMetaData(name = "Tandem Identifier Filter")
@TypeCapability(
    inputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"},
    outputs = {"org.tandemnlp.type.Mention"})
public final class IdentifierFilter extends FrontStage {
  /**
   * Regular expressions, sought in each sentence. A match must begin and end with a word. Its value
   * is its first group, or all of it if it has none. By default the identifiers are quoted strings,
   * and words with an underscore, a digit, or a capital after a small letter.
   */
  public static final String PARAM_PATTERNS = "patterns";

  @ConfigurationParameter(name = PARAM_PATTERNS, mandatory = false)
  private String @Nullable [] patterns;

  /** Whether the named entities that an earlier annotator found are identifiers too. */
  public static final String PARAM_NAMED_ENTITIES = "namedEntities";

  @ConfigurationParameter(name = PARAM_NAMED_ENTITIES, defaultValue = "true")
  private boolean namedEntities;

  private static final int MAX_QUOTED_WORDS = 50;

  private List<Pattern> compiled = List.of();

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    compiled = listOf(patterns).stream().map(pattern -> compile(pattern, 0)).toList();
  }

  @Override
  protected void annotate(Document document) {
    Mentions mentions = new Mentions(document, "identifier");
    for (Sentence sentence : sentences(document)) {
      List<WordSpan> words = document.words(sentence);
      if (compiled.isEmpty()) {
        markNames(document, words, mentions);
        markQuoted(document, words, mentions);
      }
      for (Pattern pattern : compiled) {
        markMatches(
            pattern.matcher(document.text()).region(sentence.getBegin(), sentence.getEnd()),
            words,
            mentions);
      }
    }
    if (namedEntities) {
      Mentions entities = new Mentions(document, HostLayers.ENTITY);
      for (NamedEntity entity : document.layer(NamedEntity.class).all()) {
        String written = Typography.plain(entity.getCoveredText());
        mentions.add(entity.getBegin(), entity.getEnd(), written);
        // A model that was learned without this category passes over it, and keeps its answers.
        if (entity.getValue() != null || entity.getIdentifier() != null) {
          entities.add(
              entity.getBegin(),
              entity.getEnd(),
              Objects.requireNonNullElse(entity.getIdentifier(), written),
              Objects.requireNonNullElse(entity.getValue(), HostLayers.ENTITY));
        }
      }
    }
  }

  private static void markNames(Document document, List<WordSpan> words, Mentions mentions) {
    for (WordSpan word : words) {
      if (isName(document.text(), word)) {
        mentions.add(word.begin(), word.end(), Typography.plain(document.written(word)));
      }
    }
  }

  private static boolean isName(String text, WordSpan word) {
    boolean letter = false;
    boolean unusual = false;
    char previous = ' ';
    for (int i = word.begin(); i < word.end(); i++) {
      char c = text.charAt(i);
      letter |= Character.isLetter(c);
      unusual |=
          c == '_'
              || Character.isDigit(c)
              || (Character.isUpperCase(c) && Character.isLowerCase(previous));
      previous = c;
    }
    return letter && unusual;
  }

  private static void markQuoted(Document document, List<WordSpan> words, Mentions mentions) {
    for (int open = 0; open < words.size(); ) {
      int close = closingQuote(words, open);
      if (close > open + 1) {
        String inside = document.text().substring(words.get(open).end(), words.get(close).begin());
        mentions.add(words.get(open).begin(), words.get(close).end(), Typography.plain(inside));
      }
      open = close + 1;
    }
  }

  /** The index of the quote that closes the word, or its own if it opens nothing. */
  private static int closingQuote(List<WordSpan> words, int open) {
    WordSpan quote = words.get(open);
    // The apostrophe of "players' ball" touches the word before it and not the one after.
    boolean opens =
        quote.folded().equals("\"")
            || (quote.folded().equals("'")
                && open + 1 < words.size()
                && words.get(open + 1).begin() == quote.end());
    for (int i = open + 1; opens && i < Math.min(words.size(), open + 2 + MAX_QUOTED_WORDS); i++) {
      if (words.get(i).folded().equals(quote.folded())) {
        return i;
      }
    }
    return open;
  }

  private static void markMatches(Matcher match, List<WordSpan> words, Mentions mentions) {
    int first = 0;
    while (match.find()) {
      while (first < words.size() && words.get(first).begin() < match.start()) {
        first++;
      }
      int last = first;
      while (last < words.size() && words.get(last).end() < match.end()) {
        last++;
      }
      if (last < words.size()
          && words.get(first).begin() == match.start()
          && words.get(last).end() == match.end()) {
        boolean grouped = match.groupCount() > 0 && match.group(1) != null;
        mentions.add(match.start(), match.end(), Typography.plain(match.group(grouped ? 1 : 0)));
      }
    }
  }

  @Override
  protected Map<String, Object> settings(Document document) {
    return Map.of(PARAM_PATTERNS, listOf(patterns), PARAM_NAMED_ENTITIES, namedEntities);
  }
}
