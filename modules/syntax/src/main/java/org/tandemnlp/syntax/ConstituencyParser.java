package org.tandemnlp.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.syntax.internal.cfg.GrammarParser;
import org.tandemnlp.syntax.internal.cfg.NltkReader;
import org.tandemnlp.syntax.internal.tree.Analysis;
import org.tandemnlp.syntax.internal.tree.Budget;
import org.tandemnlp.syntax.internal.tree.Parser;
import org.tandemnlp.syntax.internal.tree.Tree;
import org.tandemnlp.syntax.internal.treebank.Model;
import org.tandemnlp.syntax.internal.treebank.TreebankParser;

/**
 * Gives each sentence its likeliest tree, as a PennTree and as Constituents under a ROOT. It parses
 * the Tokens that are there. A sentence with no tree is left as it is, and its status is logged as
 * a warning.
 */
@ResourceMetaData(name = "Tandem Constituency Parser")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    },
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
    })
public final class ConstituencyParser extends Annotator {
  /** A model learned from a treebank: a path, or {@code classpath:} and a name. */
  public static final String PARAM_MODEL_LOCATION = "modelLocation";

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /** In place of a model, a grammar in NLTK's notation. */
  public static final String PARAM_GRAMMAR_LOCATION = "grammarLocation";

  @ConfigurationParameter(name = PARAM_GRAMMAR_LOCATION, mandatory = false)
  private @Nullable String grammarLocation;

  /** For a grammar: {@code cky} or {@code earley}. */
  public static final String PARAM_ALGORITHM = "algorithm";

  @ConfigurationParameter(name = PARAM_ALGORITHM, defaultValue = "cky")
  private String algorithm;

  /** The most tokens in a sentence that is parsed. */
  public static final String PARAM_MAX_SENTENCE_LENGTH = "maxSentenceLength";

  @ConfigurationParameter(
      name = PARAM_MAX_SENTENCE_LENGTH,
      defaultValue = "" + Budget.DEFAULT_LENGTH)
  private int maxSentenceLength;

  /**
   * Whether the tree's tags replace those that the tokens have. A token with none always gets one.
   */
  public static final String PARAM_WRITE_POS = "writePOS";

  @ConfigurationParameter(name = PARAM_WRITE_POS, defaultValue = "false")
  private boolean writePos;

  private Parser parser;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    requirePositive(PARAM_MAX_SENTENCE_LENGTH, maxSentenceLength);
    GrammarParser.Algorithm chosen =
        choose(PARAM_ALGORITHM, algorithm, GrammarParser.Algorithm.class);
    if (modelLocation != null && grammarLocation == null) {
      parser = new TreebankParser(Model.load(modelLocation), false);
    } else if (grammarLocation != null && modelLocation == null) {
      parser =
          new GrammarParser(
              NltkReader.read(TextFile.lines(grammarLocation, null), getLogger()::warn), chosen);
    } else {
      throw new InputException(
          name() + " needs either modelLocation or grammarLocation. Set just one.");
    }
  }

  @Override
  public void process(JCas jcas) {
    for (List<Token> tokens : Annotations.sentences(jcas, name())) {
      Analysis analysis = parser.parse(Annotations.words(tokens), 1, maxSentenceLength);
      if (analysis.trees().isEmpty()) {
        getLogger().warn("The sentence at {}: {}", tokens.get(0).getBegin(), analysis.message());
        continue;
      }
      Tree tree = analysis.trees().get(0).tree();
      // DKPro's writers look for a ROOT.
      boolean rooted = tree.label().equals(Tree.ROOT) && !tree.isTag();
      Tree root = rooted ? tree : Tree.phrase(Tree.ROOT, List.of(tree));
      annotate(root, new ArrayDeque<>(tokens), jcas);
      PennTree penn =
          new PennTree(jcas, tokens.get(0).getBegin(), tokens.get(tokens.size() - 1).getEnd());
      penn.setPennTree(root.toString());
      penn.addToIndexes();
    }
  }

  /** Takes the tree's tokens from the queue. A phrase without words has no annotation. */
  private Optional<Annotation> annotate(Tree tree, Deque<Token> tokens, JCas jcas) {
    if (tree.isWord() || tree.isTag()) {
      Token token = tokens.remove();
      if (tree.isTag() && (writePos || token.getPos() == null)) {
        Annotations.tag(token, tree.label(), jcas);
      }
      return Optional.of(token);
    }
    List<Annotation> children = new ArrayList<>();
    for (Tree child : tree.children()) {
      annotate(child, tokens, jcas).ifPresent(children::add);
    }
    if (children.isEmpty()) {
      return Optional.empty();
    }
    String subtype = tree.label().equals("PRN") ? "PARN" : tree.label();
    Constituent phrase = Annotations.over(children, Constituent.class, subtype, jcas);
    phrase.setConstituentType(tree.label());
    phrase.setChildren(FSArray.create(jcas, children.toArray(Annotation[]::new)));
    for (Annotation child : children) {
      if (child instanceof Constituent constituent) {
        constituent.setParent(phrase);
      } else {
        ((Token) child).setParent(phrase);
      }
    }
    return Optional.of(phrase);
  }
}
