package org.tandemnlp.workbench.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.MeaningTree;
import org.tandemnlp.mrl.internal.MeaningTree.Kind;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.pipelines.internal.Outcome;

/**
 * An error of a test, by its kind.
 *
 * @param subject the operator or the key that it is about; empty if there is none
 */
record Miss(Outcome outcome, ErrorKind kind, String subject) {
  private static final Set<Kind> NAMED = Set.of(Kind.OPERATOR, Kind.KEY);
  private static final Set<Kind> UNTOLD = Set.of(Kind.OBJECT, Kind.LIST, Kind.VARIABLE);

  /** A node that a reader would name. */
  private record Node(String text, boolean isValue, String parent) {
    String subject() {
      return isValue && !parent.isEmpty() ? parent : text;
    }
  }

  static Miss of(Outcome outcome, Language language) {
    if (!outcome.pair().isRelevant()) {
      return new Miss(outcome, ErrorKind.ADMITTED, "");
    }
    if (outcome.goldRejected()) {
      return new Miss(outcome, ErrorKind.UNKNOWN, "");
    }
    return switch (outcome.parse().status()) {
      case OK -> compare(outcome, language);
      case LOW_CONFIDENCE -> new Miss(outcome, ErrorKind.WITHHELD, "");
      case INCOMPLETE -> new Miss(outcome, ErrorKind.INCOMPLETE, "");
      case IRRELEVANT -> new Miss(outcome, ErrorKind.TURNED_AWAY, "");
      default -> new Miss(outcome, ErrorKind.UNANSWERED, "");
    };
  }

  /** That of the answer, if there is one. */
  double confidence() {
    return outcome.answered() ? outcome.parse().confidence() : 0;
  }

  private static Miss compare(Outcome outcome, Language language) {
    MeaningTree right;
    MeaningTree answer;
    try {
      right = tree(outcome.pair().meaning(), language);
      answer = tree(outcome.parse().meaning().orElseThrow(), language);
    } catch (RejectedException e) {
      return new Miss(outcome, ErrorKind.PART, "");
    }
    List<Node> missing = without(nodes(right), nodes(answer));
    List<Node> extra = without(nodes(answer), nodes(right));
    if (missing.isEmpty() && extra.isEmpty()) {
      return new Miss(outcome, ErrorKind.ARRANGEMENT, "");
    }
    if (missing.isEmpty() || extra.isEmpty()) {
      Node first = (missing.isEmpty() ? extra : missing).get(0);
      return new Miss(
          outcome, missing.isEmpty() ? ErrorKind.EXTRA : ErrorKind.MISSING, first.subject());
    }
    if (!right.text().equals(answer.text())) {
      return new Miss(outcome, ErrorKind.ACTION, right.text());
    }
    List<Node> lacking = missing.stream().filter(node -> !node.isValue).toList();
    List<Node> needless = extra.stream().filter(node -> !node.isValue).toList();
    if (lacking.isEmpty()) {
      return needless.isEmpty()
          ? new Miss(outcome, ErrorKind.VALUE, missing.get(0).subject())
          : new Miss(outcome, ErrorKind.EXTRA, needless.get(0).text);
    }
    return new Miss(
        outcome, needless.isEmpty() ? ErrorKind.MISSING : ErrorKind.PART, lacking.get(0).text);
  }

  private static MeaningTree tree(String meaning, Language language) {
    return language.treeOf(language.parse(meaning, language.start()));
  }

  private static List<Node> nodes(MeaningTree tree) {
    List<Node> nodes = new ArrayList<>();
    collect(tree, "", nodes);
    return nodes;
  }

  private static void collect(MeaningTree tree, String parent, List<Node> nodes) {
    boolean named = NAMED.contains(tree.kind());
    if (!UNTOLD.contains(tree.kind())) {
      nodes.add(new Node(tree.text(), !named, parent));
    }
    tree.children().forEach(child -> collect(child, named ? tree.text() : parent, nodes));
  }

  /** What is left of some nodes when each of the others has taken one with its text. */
  private static List<Node> without(List<Node> nodes, List<Node> others) {
    List<Node> left = new ArrayList<>(nodes);
    for (Node other : others) {
      left.stream()
          .filter(node -> node.text.equals(other.text))
          .findFirst()
          .ifPresent(left::remove);
    }
    return left;
  }
}
