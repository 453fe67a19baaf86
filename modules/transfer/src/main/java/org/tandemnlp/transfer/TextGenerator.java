package org.tandemnlp.transfer;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.transfer.internal.cas.Annotations;
import org.tandemnlp.transfer.internal.cas.TransferStage;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.morphology.Generator;
import org.tandemnlp.transfer.internal.morphology.Reading;
import org.tandemnlp.type.transfer.Translation;
import org.tandemnlp.type.transfer.TreeNode;

/** Inflects the words of each target tree, and gives its translation the text. */
@ResourceMetaData(name = "Tandem Text Generator")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "org.tandemnlp.type.transfer.TreeNode",
      "org.tandemnlp.type.transfer.Translation"
    },
    outputs = {"org.tandemnlp.type.transfer.Translation"})
public final class TextGenerator extends TransferStage {
  @Override
  protected void annotate(Grammar grammar, JCas jcas, Sentence sentence) {
    List<Translation> translations = Annotations.translations(sentence);
    if (translations.isEmpty()) {
      throw missing("StructuralTransfer");
    }
    String end =
        Annotations.readings(sentence).stream()
            .filter(reading -> reading.category().equals(Reading.END))
            .map(Reading::text)
            .collect(Collectors.joining());
    Map<Integer, List<TreeNode>> trees = Annotations.trees(sentence, Annotations.TARGET);
    for (Translation translation : translations) {
      List<TreeNode> tree = trees.get(translation.getRank());
      if (tree != null) {
        translation.setValue(write(grammar, tree, sentence.getCoveredText(), end));
      }
    }
  }

  /** Gives each word its form, and returns the text. */
  private static String write(Grammar grammar, List<TreeNode> tree, String source, String end) {
    List<TreeNode> words = tree.stream().filter(node -> node.getLemma() != null).toList();
    List<Generator.Leaf> leaves =
        words.stream()
            .map(
                w ->
                    new Generator.Leaf(
                        w.getCategory(), w.getLemma(), Features.parse(w.getFeatures())))
            .toList();
    List<String> forms = Generator.forms(grammar.target(), leaves);
    for (int i = 0; i < words.size(); i++) {
      words.get(i).setForm(forms.get(i));
    }
    return Generator.text(leaves, forms, source, end);
  }
}
