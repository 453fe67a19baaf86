package org.tandemnlp.syntax.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A phrase with its children, or a word. A phrase made by an empty rule has no children. */
public record Tree(String label, List<Tree> children, boolean isWord) {
  /** The label that every treebank tree is given on top. */
  public static final String ROOT = "ROOT";

  public static Tree word(String text) {
    return new Tree(text, List.of(), true);
  }

  public static Tree phrase(String label, List<Tree> children) {
    return new Tree(label, List.copyOf(children), false);
  }

  public static Tree tagged(String tag, String word) {
    return phrase(tag, List.of(word(word)));
  }

  /** Whether this is a part of speech over one word. */
  public boolean isTag() {
    return children.size() == 1 && children.get(0).isWord;
  }

  public List<String> words() {
    return collect(Tree::isWord, new ArrayList<>());
  }

  public List<String> tags() {
    return collect(Tree::isTag, new ArrayList<>());
  }

  private List<String> collect(Predicate<Tree> wanted, List<String> labels) {
    if (wanted.test(this)) {
      labels.add(label);
    }
    for (Tree child : children) {
      child.collect(wanted, labels);
    }
    return labels;
  }

  /** The Penn Treebank's notation, on one line. */
  @Override
  public String toString() {
    return print(new StringBuilder()).toString();
  }

  private StringBuilder print(StringBuilder text) {
    String escaped = label.replace("(", "-LRB-").replace(")", "-RRB-").replace(' ', '_');
    if (isWord) {
      return text.append(escaped);
    }
    text.append('(').append(escaped);
    for (Tree child : children) {
      child.print(text.append(' '));
    }
    return text.append(')');
  }

  /** The word that a treebank's spelling stands for. */
  public static String unescape(String word) {
    return word.replace("-LRB-", "(").replace("-RRB-", ")");
  }
}
