package org.tandemnlp.learning.internal.network;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.feature.Weights;
import org.tandemnlp.learning.internal.template.Role;
import org.tandemnlp.learning.internal.template.Templates;
import org.tandemnlp.learning.internal.template.Token;

/**
 * Weights and, if they no longer change, tables of what has been worked out from them. An entry of
 * zero is not known yet. Threads may race to fill one, and then write the same value.
 */
public final class Scorer {
  /** The most entries in the tables of all words together: 16 MB. */
  private static final int MOST_ENTRIES = 4 << 20;

  private final Weights weights;
  private final Templates templates;
  private final boolean settled;
  private final Map<Token, float[]> words = new ConcurrentHashMap<>();
  private final float[][] members;

  private Scorer(Weights weights, Templates templates, boolean settled) {
    this.weights = weights;
    this.templates = templates;
    this.settled = settled;
    members = new float[templates.roles()][];
  }

  /** For the weights of a finished model, on sentences that are not among its examples. */
  public static Scorer settled(Weights weights, Templates templates) {
    return new Scorer(weights, templates, true);
  }

  /** For weights that change from one sentence to the next. */
  public static Scorer changing(Weights weights, Templates templates) {
    return new Scorer(weights, templates, false);
  }

  Weights weights() {
    return weights;
  }

  Templates templates() {
    return templates;
  }

  /** A word's table: what each profile gives for taking it, and then what it gives each cue. */
  float[] table(Token token) {
    int size = templates.profiles() + templates.cueEntries();
    if (!settled) {
      return new float[size];
    }
    float[] table = words.get(token);
    if (table == null) {
      if ((long) words.size() * size > MOST_ENTRIES) {
        words.clear();
      }
      table = words.computeIfAbsent(token, t -> new float[size]);
    }
    return table;
  }

  /** A role's table, by member; null if none is kept. */
  float @Nullable [] table(Role role) {
    if (!settled) {
      return null;
    }
    float[] table = members[role.index()];
    if (table == null) {
      table = new float[templates.members(role).length];
      members[role.index()] = table;
    }
    return table;
  }
}
