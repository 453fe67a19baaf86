package org.example;

import java.util.Comparator;
import java.util.List;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.type.Derivation;
import org.tandemnlp.type.Meaning;
import org.tandemnlp.type.MeaningTreeNode;

/** Takes the place of MrlGenerator, and writes turn(hall,-13.5) as (turn hall -13.5). */
public final class LispGenerator extends JCasAnnotator_ImplBase {
  @Override
  public void process(JCas jcas) {
    for (Derivation found : jcas.select(Derivation.class)) {
      List<MeaningTreeNode> tree = jcas.select(MeaningTreeNode.class).coveredBy(found)
          .filter(node -> node.getRank() == found.getRank() && node.getMeaningBegin() == found.getBegin()
              && node.getModel().equals(found.getModel()))
          .sorted(Comparator.comparingInt(MeaningTreeNode::getIndex)).toList();
      Meaning meaning = new Meaning(jcas, found.getBegin(), found.getEnd());
      meaning.setValue(found.getNotation() == null ? null : lisp(tree.get(0), tree));
      meaning.setStatus(found.getStatus());
      meaning.setReason(found.getReason());
      meaning.setConfidence(found.getConfidence());
      meaning.setRank(found.getRank());
      meaning.setModel(found.getModel());
      meaning.addToIndexes();
    }
  }

  private static String lisp(MeaningTreeNode node, List<MeaningTreeNode> tree) {
    String head = node.getValue() != null ? node.getValue() : node.getName() != null ? node.getName() : node.getKind();
    if (node.getKind().equals("string")) {
      return '"' + head.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
    List<String> arguments = tree.stream().filter(child -> child.getParent() == node.getIndex())
        .map(child -> lisp(child, tree)).toList();
    return arguments.isEmpty() ? head : "(" + head + " " + String.join(" ", arguments) + ")";
  }
}
