package org.tandemnlp.annotators;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.annotators.internal.Passage;
import org.tandemnlp.learning.internal.decode.Result;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.RuleNotation;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.MeaningTree;
import org.tandemnlp.type.Derivation;
import org.tandemnlp.type.MeaningPart;
import org.tandemnlp.type.MeaningTreeNode;

/** Puts what the decoder found into a CAS, as flat annotations that any stage can read. */
final class DerivationWriter {
  private final Language language;
  private final Printing printing;

  DerivationWriter(Language language) {
    this.language = language;
    printing = new Printing(language);
  }

  /** Gives a derivation its notation, its parts and its tree. */
  void add(JCas jcas, Derivation derivation, Passage passage, Result.Answer answer) {
    int rank = derivation.getRank();
    Printing.Printed whole = printing.print(answer.meaning());
    derivation.setNotation(whole.text());
    TreeSpans tree = new TreeSpans(whole.tree());
    List<MeaningPart> parts = new ArrayList<>();
    for (Result.Part found : answer.parts()) {
      Printing.Printed printed =
          parts.isEmpty() && found.term().equals(answer.meaning())
              ? whole
              : printing.print(found.term());
      if (!parts.isEmpty()) {
        tree.place(printed.tree(), found.parent());
      }
      MeaningPart part = part(jcas, found, passage);
      part.setValue(printed.text());
      part.setIndex(parts.size());
      part.setRank(rank);
      part.setModel(derivation.getModel());
      part.addToIndexes();
      parts.add(part);
    }
    for (int index = 0; index < tree.nodes().size(); index++) {
      MeaningPart source = parts.get(tree.partOf(index));
      MeaningTreeNode node = describe(jcas, tree.nodes().get(index), source);
      node.setMeaningBegin(derivation.getBegin());
      node.setIndex(index);
      node.setParent(tree.parentOf(index));
      node.addToIndexes();
    }
  }

  private static MeaningTreeNode describe(JCas jcas, MeaningTree tree, MeaningPart source) {
    MeaningTreeNode node = new MeaningTreeNode(jcas, source.getBegin(), source.getEnd());
    node.setKind(Choices.spell(tree.kind()));
    switch (tree.kind()) {
      case OPERATOR, KEY -> node.setName(tree.text());
      case STRING, NUMBER, BOOLEAN, SYMBOL, VARIABLE -> node.setValue(tree.text());
      case OBJECT, LIST, NULL -> {}
    }
    node.setRank(source.getRank());
    node.setModel(source.getModel());
    return node;
  }

  private MeaningPart part(JCas jcas, Result.Part part, Passage passage) {
    int length = passage.utterance().length();
    int begin = part.start() < length ? passage.begin(part.start()) : passage.end(length - 1);
    MeaningPart annotation =
        new MeaningPart(
            jcas, begin, part.end() > part.start() ? passage.end(part.end() - 1) : begin);

    annotation.setParent(part.parent());
    StringBuilder words = new StringBuilder();
    for (int word : part.words()) {
      words
          .append(words.isEmpty() ? "" : " ")
          .append(jcas.getDocumentText(), passage.begin(word), passage.end(word));
    }
    annotation.setWords(words.toString());
    Result.Explanation why = part.explanation();
    if (why != null) {
      Rule rule = why.rule();
      annotation.setRule(
          rule == null
              ? why.origin()
              : why.origin() + ": " + new RuleNotation(language).print(rule));
      annotation.setEvidence(
          why.evidence().stream()
              .map(e -> String.format(Locale.ROOT, "%+.2f %s", e.weight(), e.feature()))
              .collect(Collectors.joining("\n")));
    }
    return annotation;
  }
}
