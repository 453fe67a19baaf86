package org.tandemnlp.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.syntax.internal.cfg.Grammar;
import org.tandemnlp.syntax.internal.cfg.NltkReader;
import org.tandemnlp.syntax.internal.sequence.WordShape;
import org.tandemnlp.syntax.internal.tree.Analysis;
import org.tandemnlp.syntax.internal.tree.Parser;
import org.tandemnlp.syntax.internal.tree.Tree;
import org.tandemnlp.syntax.internal.tree.Treebank;
import org.tandemnlp.syntax.internal.treebank.HeadRules;
import org.tandemnlp.syntax.internal.treebank.Model;
import org.tandemnlp.syntax.internal.treebank.Settings;
import org.tandemnlp.syntax.internal.treebank.Training;

/** Texts as files would give them, a small model-written treebank, and the public corpora. */
final class Fixtures {
  /** What a tool is used on goes with the verb; what a thing is made of goes with the noun. */
  static final String TREEBANK =
      """
      (S (NP-SBJ (PRP she)) (VP (VBD cut) (NP (DT the) (NN bread)) (PP (IN with) (NP (NNS knives)))) (. .))
      (S (NP-SBJ (PRP he)) (VP (VBD cut) (NP (NP (DT a) (NN loaf)) (PP (IN of) (NP (NN bread))))) (. .))
      (S (NP (DT the) (NN cook)) (VP (VBD opened) (NP (NNS tins)) (PP (IN with) (NP (NNS knives)))) (. .))
      (S (NP (PRP she)) (VP (VBD opened) (NP (NP (NNS tins)) (PP (IN of) (NP (NNS beans))))) (. .))
      (S (NP (PRP he)) (VP (VBD rested)) (. .))
      """;

  private Fixtures() {}

  static Lines lines(String text) {
    return TextFile.lines(new ByteArrayInputStream(text.getBytes(UTF_8)), "f", null);
  }

  static Grammar grammar(String text) {
    return NltkReader.read(lines(text), warning -> {});
  }

  static List<Tree> trees(String text) {
    return Treebank.read(lines(text), warning -> {});
  }

  static Model model(Settings settings) {
    return Training.learn(trees(TREEBANK.repeat(3)), settings, HeadRules.EN, progress -> {});
  }

  static Analysis parse(Parser parser, String sentence, int best) {
    return parser.parse(WordShape.words(sentence), best, 1000);
  }

  static Lines corpus(String name) {
    return TextFile.lines(location(name), null);
  }

  static String location(String name) {
    Path file = Path.of(System.getProperty("tandem.corpora", ""), name);
    assumeTrue(Files.exists(file), file + " is absent; set tandem.corpora");
    return file.toString();
  }
}
