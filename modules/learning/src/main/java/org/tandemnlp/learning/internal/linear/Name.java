package org.tandemnlp.learning.internal.linear;

import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Signature;

/**
 * Half of a feature: something about a rule, or something about the sentence. It is looked up by
 * its hash, and spelled out only for a person. Model files hold these hashes, so neither the hash
 * function nor the stored text of a name may change.
 */
public final class Name {
  /** Paired with a name, it gives the feature that fires whenever that name applies. */
  public static final Name ALWAYS = of("");

  private final long hash;
  private final String text;
  private final @Nullable Name first;
  private final @Nullable Name second;

  private Name(long hash, String text, @Nullable Name first, @Nullable Name second) {
    this.hash = hash;
    this.text = text;
    this.first = first;
    this.second = second;
  }

  public static Name of(String text) {
    return of(text, text);
  }

  /** A name that is stored under one text, and shown as another. */
  public static Name of(String text, String shown) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return new Name(Signature.mix(hash), shown, null, null);
  }

  public Name and(Name other) {
    return new Name(key(other), "", this, other);
  }

  public Name and(String other) {
    return and(of(other));
  }

  public long hash() {
    return hash;
  }

  /** The key of the feature that pairs this name with another. It is never zero. */
  public long key(Name other) {
    return Signature.mix(31 * hash + other.hash) | 1;
  }

  /** The feature that pairs this name with another, for a person to read. */
  public String describe(Name other) {
    return other.hash == ALWAYS.hash ? toString() : this + " & " + other;
  }

  @Override
  public String toString() {
    return first == null || second == null ? text : (first + " " + second).strip();
  }
}
