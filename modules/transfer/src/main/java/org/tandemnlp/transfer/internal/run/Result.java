package org.tandemnlp.transfer.internal.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the transfer aggregate made of one sentence. The answers are best first. */
public record Result(String sentence, String status, String reason, List<Result.Answer> answers) {
  /** A translation, with its two trees in preorder. */
  public record Answer(String text, List<Vertex> source, List<Vertex> target) {}

  /** A node of a tree. Only a word has a form. */
  public record Vertex(
      int parent,
      String category,
      int pair,
      boolean anchor,
      @Nullable String form,
      String features) {}

  /** The best translation, or nothing. */
  public String first() {
    return answers.isEmpty() ? "" : answers.get(0).text();
  }
}
