package org.tandemnlp.learning.internal.feature;

import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.linear.Features;
import org.tandemnlp.learning.internal.linear.Name;

/**
 * The stored key of every feature, beside the words that explanations show for it.
 *
 * <p>Model files hold the hashes of the keys, so a key never changes: a changed one would zero its
 * weights in every stored model. The shown words may change at any time. {@code %s} is filled in
 * from the grammar or the sentence, so the texts that {@link Fragments} gives are frozen too.
 */
public enum Key {
  // A word, as the other features see it.
  WORD("word", "word"),
  FORM("form", "form"),
  AFTER("after", "after"),
  BEFORE("before", "before"),
  SOON_AFTER("soon after", "soon after"),
  SOMEWHERE("in a sentence with", "in a sentence with"),
  UNKNOWN_WORD("<unknown>", "an unknown word"),
  DENIED("denied", "after a denial"),
  SYNONYM("<synonym>", "a word of like meaning"),
  MENTION("<%s>", "<%s>"),

  // A rule, and the words that it takes.
  EXPECTED("the sentence leads one to expect it", "the sentence leads one to expect it"),
  SHAPE_AFFINITY("a word goes with the fragment", "a word goes with the fragment"),
  ATOM_AFFINITY("a word goes with an operator", "a word goes with an operator"),
  RESEMBLANCE("a word looks like an operator", "a word looks like an operator"),
  SKIPPED_VALUE("a gap takes a value", "a value is passed over"),
  AT_FIRST("at first", "at first"),
  AFTER_ARGUMENTS("after %s", "after %s"),
  AFTER_ITEM("after an item", "after an item"),
  TAKES_WORD("takes a word", "takes a word"),
  READS("reads %s", "reads %s"),
  ENDS("ends", "ends"),
  NO_WORD("takes no word", "takes no word"),
  OUT_OF_ORDER("argument comes before an earlier one like it", "arguments come in another order"),

  // A rule that spells out its words.
  LEXICAL_RULE("rule %s", "rule %s"),
  OWN_RULE("own rule %s", "your rule"),
  SPELLED_WORD("word is spelled out by its rule", "word is spelled out by its rule"),
  GAP_WORD("a gap takes a word", "a gap takes a word"),

  // A rule in a place.
  USUAL("how usual it is in this place", "how usual it is in this place"),
  UNDER("under %s", "under %s"),
  WANTED_TYPE("a %s is", "a %s is"),
  HEAD("headed by %s", "headed by %s"),
  TYPE("of type %s", "of type %s"),
  UNSEEN_FORM("unseen form", "no example has the operator in this form"),
  UNSAID("unsaid", "unsaid"),

  // The value of a mention.
  VALUE("is, from the word:", "is, from the word:"),
  VALUE_LENGTH("words:", "words:"),
  VARIANT("is the reading %s", "is the reading %s"),

  // What the first pass sees.
  BIAS("bias", "always"),
  EDGE("edge of the sentence", "the edge of the sentence"),
  STEM("stem", "stem"),
  PREFIX("prefix", "starts with"),
  SUFFIX("suffix", "ends with"),
  SHAPE("shape", "looks like"),
  CATEGORY("category", "is a"),
  TAG("tag", "is tagged"),
  MARKS("marks", "beside the marks"),
  PAIR("pair", "the pair"),
  NEAR("near", "the words"),
  NEXT("next", "next to"),
  FARTHER("farther", "two words from"),
  RARITY("rarity %s", "a word of rarity %s"),
  SEEN_AS("seen as", "examples have it as"),
  UNDER_ROOT("under the root", "under the root"),

  // What the first pass tells the forest and the reranker.
  TAGGER("log chance by the tagger", "the tagger's doubt"),
  TEXT("text", "a text"),
  TEXT_MARGINAL("marginal of a text", "the tagger finds this text"),
  ROOT("log chance as the root", "the classifier's doubt of this root"),
  OCCURRENCE("log chance of occurring", "the classifier's doubt of this part"),
  OCCURRENCES(
      "log likelihood of the operators", "the operators are those that the classifier expects"),

  // Copied words, in models of format 1.
  COPY_TEXT("is %s", "is %s"),
  COPY_LENGTH("has %s words", "has %s words"),
  COPY_START("starts %s after %s", "starts %s after %s"),
  COPY_END("ends %s before %s", "ends %s before %s"),
  COPY_FOLLOWS("follows %s", "follows %s"),
  COPY_PRECEDES("precedes %s", "precedes %s"),
  COPY_HOLDS("holds %s", "holds %s"),
  COPY_HOLDS_WORD("holds the word %s", "holds the word %s"),

  // A whole meaning, for the reranker.
  FOREST("log probability in the forest", "log probability in the forest"),
  UNEXPLAINED_WORDS(
      "words say something that is not there", "words say something that is not there"),
  UNSUPPORTED_PARTS("no word speaks for a part", "no word speaks for a part"),
  MISSING_PARTS("an expected part is missing", "an expected part is missing"),
  UNUSED_VALUES("a value is not used", "a value is not used"),
  EQUAL_ARGUMENTS("two arguments are the same", "two arguments are the same"),
  CHAIN("chain", "chain"),
  SIBLINGS("siblings", "siblings"),
  NEIGHBOR("an example with words like these has a meaning like it", "an example is like it"),
  PARTS("number of parts", "number of parts"),

  // The best meaning, for its confidence.
  RIGHT("the best meaning is right", "the best meaning is right"),
  IN_DOMAIN("the sentence is of the model's domain", "the sentence is of the model's domain"),
  IRRELEVANT("the sentence means nothing", "the sentence means nothing"),
  ODDS("log odds", "log odds"),
  STRANGE_SHARE("share of strange words", "share of unknown words"),
  STRANGE_WORDS("strange words", "unknown words"),
  NEW_SHARE("share of new words", "share of new words, copied or not"),
  RARE_WORDS("rare words", "rare words"),
  UNEXPLAINED("unexplained", "unexplained words"),
  MISSING("missing", "missing parts"),
  WEAKEST_PART("weakest part", "weakest part"),
  LIKENESS("likeness to an example", "likeness to an example"),
  UNUSED("dropped", "unused values");

  private final String stored;
  private final String shown;

  @SuppressWarnings("ImmutableEnumChecker") // A name never changes.
  private final Name name;

  Key(String stored, String shown) {
    this.stored = stored;
    this.shown = shown;
    name = Name.of(stored, shown);
  }

  /** The name of a key that has no blank. */
  public Name get() {
    return name;
  }

  /** The name of a key whose blanks are filled in. */
  public Name with(Object... fillers) {
    return Name.of(fill(stored, fillers), fill(shown, fillers));
  }

  private static String fill(String pattern, Object[] fillers) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int i = 0, at = pattern.indexOf("%s"); at >= 0; at = pattern.indexOf("%s", from)) {
      text.append(pattern, from, at).append(fillers[i++]);
      from = at + 2;
    }
    return text.append(pattern, from, pattern.length()).toString();
  }

  /** Fires the feature that is this key alone. */
  void add(Features features, double value) {
    features.add(name, Name.ALWAYS, value);
  }

  /** Where the weight of the feature that is this key alone is kept. */
  public long alone() {
    return name.key(Name.ALWAYS);
  }

  String stored() {
    return stored;
  }
}
