package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.annotators.internal.FrontStage;
import org.tandemnlp.annotators.internal.NumberWords;
import org.tandemnlp.annotators.internal.PhraseTrie.Match;
import org.tandemnlp.annotators.internal.WordScanner;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.annotators.internal.text.Digits;
import org.tandemnlp.annotators.internal.text.Scripts;
import org.tandemnlp.annotators.internal.value.Reading;
import org.tandemnlp.annotators.internal.value.ValueReader;
import org.tandemnlp.learning.internal.corpus.Mention;

/**
 * Marks numbers, in digits as the language writes them or in words, as mentions of the kind
 * "number". Where the text can be read in two ways, it marks both.
 */
@ResourceMetaData(name = "Tandem Number Filter")
@TypeCapability(
    inputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"},
    outputs = {"org.tandemnlp.type.Mention"})
public final class NumberFilter extends FrontStage {
  /** Whether numbers in words, such as "twenty-one", are marked too. */
  public static final String PARAM_NUMBER_WORDS = "numberWords";

  @ConfigurationParameter(name = PARAM_NUMBER_WORDS, defaultValue = "true")
  private boolean numberWords;

  private static final Pattern FIRST_GROUP = Pattern.compile("-?[1-9][0-9]{0,2}");
  private static final Pattern LATER_GROUP = Pattern.compile("[0-9]{3}(,[0-9]+)?");
  private static final int MAX_GROUPS = 6;
  private static final Pattern PAIR = Pattern.compile("[-+]?[\\d.]+,[\\d.]+");
  private static final Pattern AREA_OR_VOLUME = Pattern.compile("[ck]?m[23]");

  @Override
  protected int latestVersion() {
    return 2;
  }

  @Override
  protected void annotate(Document document) {
    Mentions mentions = new Mentions(document, "number");
    Digits digits = WordScanner.of(document.language()).digits();
    for (Sentence sentence : sentences(document)) {
      List<WordSpan> words = document.words(sentence);
      for (int i = 0; i < words.size(); i++) {
        if (digits.value(words.get(i).folded()) != null) {
          int end = Math.max(bracketedEnd(words, i), groupedEnd(words, i, digits));
          markJoined(words, i, end, digits, mentions);
        }
      }
      if (version() == 1) {
        markWholeNumbers(words, digits, document.language(), mentions);
      } else {
        markAll(document, sentence, words, mentions);
      }
    }
  }

  private void markAll(
      Document document, Sentence sentence, List<WordSpan> words, Mentions mentions) {
    String text = document.text();
    TreeMap<Integer, WordSpan> byBegin = new TreeMap<>();
    words.forEach(word -> byBegin.put(word.begin(), word));
    for (Reading number :
        ValueReader.numbers(
            document.language(),
            text,
            sentence.getBegin(),
            sentence.getEnd(),
            reading -> isWanted(reading, text, byBegin))) {
      // A Chinese "one", and many a Thai number, is also a syllable of other words.
      boolean doubtful =
          !fillsWords(number, byBegin)
              && Scripts.isUnspaced(text.codePointAt(number.begin()))
              && (number.value().equals("1")
                  || !Scripts.isSyllabic(text.codePointAt(number.begin())));
      mentions.add(doubtful ? number.as(Mention.PART) : number);
    }
  }

  private boolean isWanted(Reading number, String text, NavigableMap<Integer, WordSpan> words) {
    String written = text.substring(number.begin(), number.end());
    WordSpan first = words.get(number.begin());
    if (!numberWords && written.codePoints().anyMatch(Character::isLetter)) {
      return false;
    }
    if (fillsWords(number, words)) {
      return (first != null && first.end() == number.end()) || !PAIR.matcher(written).matches();
    }
    return Scripts.isUnspaced(written.codePointAt(0))
        || (first != null
            && first.end() > number.end()
            && AREA_OR_VOLUME.matcher(text).region(number.end(), first.end()).matches());
  }

  private static boolean fillsWords(Reading number, NavigableMap<Integer, WordSpan> words) {
    var last = words.lowerEntry(number.end());
    return words.containsKey(number.begin())
        && last != null
        && last.getValue().end() == number.end();
  }

  /** All that version 1 reads: digits, and whole numbers as ICU spells them. */
  private void markWholeNumbers(
      List<WordSpan> words, Digits digits, String language, Mentions mentions) {
    NumberWords spelt = numberWords ? NumberWords.of(language) : null;
    for (int i = 0; i < words.size(); ) {
      String value = digits.value(words.get(i).folded());
      Match<Long> match = value != null || spelt == null ? null : spelt.at(words, i);
      if (value != null) {
        mentions.add(words.get(i).begin(), words.get(i).end(), value);
        markScaled(words, i, value, spelt, mentions);
      } else if (match != null) {
        mentions.add(
            words.get(i).begin(), words.get(match.to() - 1).end(), match.value().toString());
      }
      i = match == null ? i + 1 : match.to();
    }
  }

  /** The tokenizer cuts (1,500) as a pair, but it may be one number in brackets. */
  private static int bracketedEnd(List<WordSpan> words, int i) {
    boolean tight =
        i > 0
            && i + 3 < words.size()
            && Set.of("(", "[", "{").contains(words.get(i - 1).folded())
            && words.get(i + 1).folded().equals(",")
            && words.get(i).end() + 1 == words.get(i + 2).begin()
            && Set.of(")", "]", "}").contains(words.get(i + 3).folded());
    return tight ? i + 3 : i + 1;
  }

  /** In French, 12 500 is one number or two. */
  private static int groupedEnd(List<WordSpan> words, int i, Digits digits) {
    int end = i + 1;
    if (digits.groupsBySpace() && FIRST_GROUP.matcher(words.get(i).folded()).matches()) {
      while (end < Math.min(words.size(), i + MAX_GROUPS)
          && LATER_GROUP.matcher(words.get(end).folded()).matches()) {
        end++;
      }
    }
    return end;
  }

  private static void markJoined(
      List<WordSpan> words, int from, int to, Digits digits, Mentions mentions) {
    if (to - from > 1) {
      String value =
          digits.value(
              String.join("", words.subList(from, to).stream().map(WordSpan::folded).toList()));
      if (value != null) {
        mentions.add(words.get(from).begin(), words.get(to - 1).end(), value);
      }
    }
  }

  /** As in "2.5 million". */
  private static void markScaled(
      List<WordSpan> words, int i, String value, @Nullable NumberWords spelt, Mentions mentions) {
    Match<Long> scale = spelt == null ? null : spelt.scaleAt(words, i + 1);
    if (scale != null) {
      BigDecimal product = new BigDecimal(value).multiply(BigDecimal.valueOf(scale.value()));
      mentions.add(
          words.get(i).begin(),
          words.get(scale.to() - 1).end(),
          product.stripTrailingZeros().toPlainString());
    }
  }

  @Override
  protected Map<String, Object> settings(Document document) {
    return Map.of(PARAM_NUMBER_WORDS, numberWords);
  }
}
