package org.tandemnlp.syntax.internal.treebank;

import java.util.List;
import org.tandemnlp.learning.internal.linear.Name;

/**
 * A node of a tree with its span and its head. A tag has no children.
 *
 * @param id its place among the {@link Phrases} of its sentence
 * @param rule its label with those of its children
 * @param headChild the place of the head among the children
 * @param head the position of the head word
 * @param tag that of the head word
 */
record Phrase(
    int id,
    Name label,
    Name rule,
    int start,
    int end,
    List<Phrase> children,
    int headChild,
    int head,
    Name tag,
    boolean hasVerb) {
  boolean isTag() {
    return children.isEmpty();
  }
}
