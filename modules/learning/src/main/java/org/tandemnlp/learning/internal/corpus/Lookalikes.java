package org.tandemnlp.learning.internal.corpus;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Finds the known word that an unknown one is another form of, a slip for, or a compound of. */
final class Lookalikes {
  private static final int SHORTEST_PART = 5;
  private static final int SHORTEST_SLIP = 4;

  private final String[] vocabulary;

  Lookalikes(Collection<String> words) {
    vocabulary = words.stream().sorted().toArray(String[]::new);
  }

  /** The likeliest look-alike, of the words whose frequency is above zero. */
  @Nullable String of(String word, ToIntFunction<String> frequency) {
    String found = withTheSameStart(word, frequency);
    found = found != null ? found : oneSlipAway(word, frequency);
    return found != null ? found : longestWithin(word, frequency);
  }

  /** The two must begin alike for most of the length of the shorter. */
  private @Nullable String withTheSameStart(String word, ToIntFunction<String> frequency) {
    int at = Arrays.binarySearch(vocabulary, word);
    int first = at < 0 ? -at - 1 : at;
    String found = null;
    int longest = SHORTEST_PART - 1;
    for (int i = Math.max(0, first - 2); i < Math.min(vocabulary.length, first + 3); i++) {
      String known = vocabulary[i];
      int shared = sharedStart(known, word);
      boolean most = 4 * shared >= 3 * Math.min(known.length(), word.length());
      if (most && shared > longest && frequency.applyAsInt(known) > 0) {
        found = known;
        longest = shared;
      }
    }
    return found;
  }

  private @Nullable String oneSlipAway(String word, ToIntFunction<String> frequency) {
    String found = null;
    int commonest = 0;
    for (String known : vocabulary) {
      if (isSlip(word, known) && frequency.applyAsInt(known) > commonest) {
        found = known;
        commonest = frequency.applyAsInt(known);
      }
    }
    return found;
  }

  private @Nullable String longestWithin(String word, ToIntFunction<String> frequency) {
    String found = null;
    int longest = SHORTEST_PART - 1;
    for (String known : vocabulary) {
      if (known.length() > longest && word.contains(known) && frequency.applyAsInt(known) > 0) {
        found = known;
        longest = known.length();
      }
    }
    return found;
  }

  /** One letter more, less or other, or two swapped; the first letter must be right. */
  private static boolean isSlip(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    int longer = Math.max(one.length(), other.length());
    int head = longer - shorter > 1 || shorter < SHORTEST_SLIP ? 0 : sharedStart(one, other);
    if (head == 0) {
      return false;
    }
    int tail = 0;
    while (head + tail < shorter
        && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
      tail++;
    }
    int differing = longer - head - tail;
    return differing == 1
        || (differing == 2
            && shorter == longer
            && one.charAt(head) == other.charAt(head + 1)
            && one.charAt(head + 1) == other.charAt(head));
  }

  private static int sharedStart(String one, String other) {
    int shared = 0;
    while (shared < Math.min(one.length(), other.length())
        && one.charAt(shared) == other.charAt(shared)) {
      shared++;
    }
    return shared;
  }
}
