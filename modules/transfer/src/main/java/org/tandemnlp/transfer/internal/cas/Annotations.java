package org.tandemnlp.transfer.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.morphology.Reading;
import org.tandemnlp.transfer.internal.parse.DerivedTree;
import org.tandemnlp.transfer.internal.parse.Outcome;
import org.tandemnlp.type.transfer.LexicalItem;
import org.tandemnlp.type.transfer.Translation;
import org.tandemnlp.type.transfer.TreeNode;

/** Moves readings, trees and outcomes into and out of the CAS. */
public final class Annotations {
  public static final String SOURCE = "source";
  public static final String TARGET = "target";

  private Annotations() {}

  public static void add(JCas jcas, Sentence sentence, Reading reading) {
    LexicalItem item =
        new LexicalItem(
            jcas, sentence.getBegin() + reading.begin(), sentence.getBegin() + reading.end());
    item.setFromPoint(reading.from());
    item.setToPoint(reading.to());
    item.setForm(reading.text());
    item.setCategory(reading.category());
    item.setLemma(reading.lemma());
    item.setFeatures(reading.features().toString());
    item.setWeight(reading.weight());
    item.addToIndexes();
  }

  public static List<Reading> readings(Sentence sentence) {
    return JCasUtil.selectCovered(LexicalItem.class, sentence).stream()
        .map(
            item ->
                new Reading(
                    item.getFromPoint(),
                    item.getToPoint(),
                    item.getBegin() - sentence.getBegin(),
                    item.getEnd() - sentence.getBegin(),
                    Objects.requireNonNullElse(item.getForm(), item.getCoveredText()),
                    Objects.requireNonNullElse(item.getCategory(), ""),
                    Objects.requireNonNullElse(item.getLemma(), item.getCoveredText()),
                    Features.parse(item.getFeatures()),
                    item.getWeight()))
        .toList();
  }

  public static void add(JCas jcas, Sentence sentence, Outcome outcome) {
    for (int rank = 1; rank <= Math.max(1, outcome.alternatives().size()); rank++) {
      Translation translation = new Translation(jcas, sentence.getBegin(), sentence.getEnd());
      translation.setRank(rank);
      translation.setStatus(Choices.spell(outcome.status()));
      translation.setReason(outcome.reason());
      if (!outcome.alternatives().isEmpty()) {
        Outcome.Alternative alternative = outcome.alternatives().get(rank - 1);
        translation.setWeight(alternative.weight());
        add(translation, SOURCE, alternative.source(), -1, 0);
        add(translation, TARGET, alternative.target(), -1, 0);
      }
      translation.addToIndexes();
    }
  }

  /** Returns the index after those of the subtree. */
  private static int add(Translation owner, String side, DerivedTree tree, int parent, int index) {
    TreeNode node = new TreeNode(owner.getJCas(), owner.getBegin(), owner.getEnd());
    node.setRank(owner.getRank());
    node.setSide(side);
    node.setIndex(index);
    node.setParent(parent);
    node.setCategory(tree.category());
    node.setPair(tree.pair());
    node.setAnchor(tree.anchor());
    node.setLemma(tree.lemma());
    node.setForm(tree.form());
    node.setFeatures(tree.features().toString());
    node.addToIndexes();
    int next = index + 1;
    for (DerivedTree child : tree.children()) {
      next = add(owner, side, child, index, next);
    }
    return next;
  }

  /** Best first. */
  public static List<Translation> translations(Sentence sentence) {
    return JCasUtil.selectCovered(Translation.class, sentence).stream()
        .sorted(Comparator.comparingInt(Translation::getRank))
        .toList();
  }

  /** The nodes of one side's trees, by rank, each tree in preorder. */
  public static Map<Integer, List<TreeNode>> trees(Sentence sentence, String side) {
    return JCasUtil.selectCovered(TreeNode.class, sentence).stream()
        .filter(node -> side.equals(node.getSide()))
        .sorted(Comparator.comparingInt(TreeNode::getIndex))
        .collect(Collectors.groupingBy(TreeNode::getRank));
  }
}
