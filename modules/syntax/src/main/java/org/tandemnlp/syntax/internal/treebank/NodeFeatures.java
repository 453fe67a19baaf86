package org.tandemnlp.syntax.internal.treebank;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.linear.Features;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.syntax.internal.sequence.WordShape;
import org.tandemnlp.syntax.internal.tree.Parseval;

/** The features of a node that the reranker weighs: what a generative grammar cannot look at. */
final class NodeFeatures {
  private static final Name EDGE = Name.of("edge of the sentence");
  private static final Name[] NUMBERS =
      IntStream.range(0, 10).mapToObj(i -> Name.of(String.valueOf(i))).toArray(Name[]::new);

  /** Each names one kind of feature. Model files hold their hashes, so none may change. */
  private enum Kind {
    RULE,
    RULE_HEAD,
    RULE_TAG,
    RULE_BEFORE,
    RULE_AFTER,
    FIRST,
    LAST,
    BEFORE,
    AFTER,
    OPENING,
    CLOSING,
    OUTSIDE,
    BEFORE_FIRST,
    LAST_AFTER,
    SHAPES,
    WEIGHT,
    CHILD_RULE,
    CHILD_HEAD,
    SIBLINGS,
    TRIPLE,
    SPLIT_BEFORE,
    SPLIT_AFTER,
    SPLIT_TAGS,
    WORDS,
    HEAD_WORD,
    MODIFIER_WORD,
    TAGS,
    REACH,
    OBJECT,
    OBJECT_TAG,
    PARALLEL,
    PARALLEL_TAGS,
    WORD,
    ENDING,
    GUESS,
    HEAD_ENDING
  }

  private static final Map<Kind, Name> KINDS = new EnumMap<>(Kind.class);

  static {
    for (Kind kind : Kind.values()) {
      KINDS.put(kind, Name.of(kind.name()));
    }
  }

  private final Name[] words;
  private final Name[] endings;
  private final Name[] shapes;
  private final Name[] guesses;

  /** Where the final punctuation starts. */
  private final int last;

  NodeFeatures(TagWeights tagWeights) {
    words = padded(tagWeights.words(), WordShape::lower);
    endings = padded(tagWeights.words(), word -> WordShape.suffix(WordShape.lower(word), 3));
    shapes = padded(tagWeights.words(), WordShape::shape);
    guesses = padded(tagWeights.guesses(), tag -> tag);
    int end = tagWeights.length();
    while (end > 0 && Parseval.isPunctuation(tagWeights.guesses().get(end - 1))) {
      end--;
    }
    last = end;
  }

  /** The word at a position is at the index after it. */
  private static Name[] padded(List<String> items, Function<String, String> view) {
    Name[] names = new Name[items.size() + 2];
    Arrays.setAll(
        names, i -> i == 0 || i > items.size() ? EDGE : Name.of(view.apply(items.get(i - 1))));
    return names;
  }

  private static Name size(int words) {
    return NUMBERS[words < 5 ? words : Math.min(9, 5 + (int) Math.sqrt((words - 5) / 2.0))];
  }

  private static Name flag(boolean value) {
    return NUMBERS[value ? 1 : 0];
  }

  private static void add(Features features, Kind kind, Name subject, Name observation) {
    features.add(Objects.requireNonNull(KINDS.get(kind)).and(subject), observation, 1);
  }

  void describe(Phrase phrase, Features out) {
    Name label = phrase.label();
    int head = phrase.head() + 1;
    if (phrase.isTag()) {
      add(out, Kind.WORD, label, words[head]);
      add(out, Kind.ENDING, label, endings[head]);
      add(out, Kind.GUESS, label, guesses[head]);
      return;
    }
    add(out, Kind.RULE, phrase.rule(), Name.ALWAYS);
    add(out, Kind.RULE_HEAD, phrase.rule(), words[head]);
    add(out, Kind.RULE_TAG, phrase.rule(), phrase.tag());
    add(out, Kind.RULE_BEFORE, phrase.rule(), guesses[phrase.start()]);
    add(out, Kind.RULE_AFTER, phrase.rule(), guesses[phrase.end() + 1]);
    edges(phrase, out);
    List<Phrase> children = phrase.children();
    for (int i = 0; i < children.size(); i++) {
      Phrase child = children.get(i);
      add(out, Kind.CHILD_HEAD, label.and(child.label()), words[child.head() + 1]);
      if (!child.isTag()) {
        add(out, Kind.CHILD_RULE, label, child.rule());
      }
      siblings(phrase, i, out);
      if (i != phrase.headChild()) {
        dependency(phrase, child, out);
      }
    }
  }

  private void edges(Phrase phrase, Features out) {
    Name label = phrase.label();
    int before = phrase.start();
    int after = phrase.end() + 1;
    add(out, Kind.FIRST, label, words[before + 1]);
    add(out, Kind.LAST, label, words[after - 1]);
    add(out, Kind.BEFORE, label, words[before]);
    add(out, Kind.AFTER, label, words[after]);
    add(out, Kind.OPENING, label.and(guesses[before]), guesses[before + 1]);
    add(out, Kind.CLOSING, label.and(guesses[after - 1]), guesses[after]);
    add(out, Kind.OUTSIDE, label.and(guesses[before]), guesses[after]);
    add(out, Kind.BEFORE_FIRST, label.and(words[before]), guesses[before + 1]);
    add(out, Kind.LAST_AFTER, label.and(guesses[after - 1]), words[after]);
    Name opening = label.and(shapes[before]).and(shapes[before + 1]);
    add(out, Kind.SHAPES, opening, shapes[after - 1].and(shapes[after]));
    Name size = size(phrase.end() - phrase.start());
    add(out, Kind.WEIGHT, label.and(size), flag(phrase.end() >= last));
  }

  private void siblings(Phrase phrase, int place, Features out) {
    List<Phrase> children = phrase.children();
    Phrase child = children.get(place);
    Name previous = place == 0 ? EDGE : children.get(place - 1).label();
    Name next = place + 1 == children.size() ? EDGE : children.get(place + 1).label();
    Name pair = phrase.label().and(previous).and(child.label());
    add(out, Kind.SIBLINGS, pair, Name.ALWAYS);
    add(out, Kind.TRIPLE, pair, next);
    if (place > 0) {
      add(out, Kind.SPLIT_BEFORE, pair, words[child.start()]);
      add(out, Kind.SPLIT_AFTER, pair, words[child.start() + 1]);
      add(out, Kind.SPLIT_TAGS, pair.and(guesses[child.start()]), guesses[child.start() + 1]);
    }
    if (place > 0 && place + 1 < children.size() && child.isTag()) {
      // Around a conjunction or a comma, the two sides tend to be alike.
      Phrase left = children.get(place - 1);
      Phrase right = children.get(place + 1);
      Name alike =
          flag(previous.hash() == next.hash())
              .and(flag(left.rule().hash() == right.rule().hash()))
              .and(flag(shapes[left.head() + 1].hash() == shapes[right.head() + 1].hash()));
      int difference = Math.abs(left.end() - left.start() - (right.end() - right.start()));
      add(out, Kind.PARALLEL, child.label(), alike);
      add(out, Kind.PARALLEL, child.label(), size(difference));
      add(out, Kind.PARALLEL_TAGS, child.label().and(left.tag()), right.tag());
    }
  }

  private void dependency(Phrase phrase, Phrase modifier, Features out) {
    Name head = words[phrase.head() + 1];
    Name word = words[modifier.head() + 1];
    Name side = flag(modifier.head() < phrase.head());
    Name link = phrase.label().and(modifier.label()).and(side);
    Name reach = size(Math.abs(modifier.head() - phrase.head()));
    add(out, Kind.WORDS, head.and(side), word);
    add(out, Kind.HEAD_WORD, link.and(head), modifier.tag());
    add(out, Kind.MODIFIER_WORD, link.and(word), phrase.tag());
    add(out, Kind.HEAD_ENDING, link.and(word), endings[phrase.head() + 1]);
    add(out, Kind.TAGS, link.and(phrase.tag()), modifier.tag());
    add(out, Kind.REACH, link, reach);
    int object = modifier.headChild() + 1;
    if (object < modifier.children().size()) {
      // A preposition says little without its object.
      Phrase content = modifier.children().get(object);
      add(out, Kind.OBJECT, link.and(word), words[content.head() + 1]);
      add(out, Kind.OBJECT_TAG, link.and(word).and(phrase.tag()), content.tag());
    }
  }
}
