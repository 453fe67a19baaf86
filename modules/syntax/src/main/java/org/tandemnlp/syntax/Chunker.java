package org.tandemnlp.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.List;
import java.util.Map;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.syntax.internal.sequence.Chunking;
import org.tandemnlp.syntax.internal.sequence.TagPatterns;
import org.tandemnlp.syntax.internal.sequence.Tagged;
import org.tandemnlp.syntax.internal.sequence.WindowChunker;
import org.tandemnlp.syntax.internal.tree.Bracket;

/**
 * Marks the Chunks of each sentence, from its Tokens and their parts of speech. A learned model
 * tags the tokens that have none.
 */
@ResourceMetaData(name = "Tandem Chunker")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    },
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
    })
public final class Chunker extends Annotator {
  /** DKPro's types for the chunks of CoNLL-2000, where their names differ. */
  private static final Map<String, String> SUBTYPES =
      Map.of("NP", "NC", "VP", "VC", "PP", "PC", "ADJP", "ADJC", "ADVP", "ADVC", "CONJP", "CONCJ");

  /** A model learned from chunks: a path, or {@code classpath:} and a name. */
  public static final String PARAM_MODEL_LOCATION = "modelLocation";

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /** In place of a model, a file of tag patterns. */
  public static final String PARAM_PATTERNS_LOCATION = "patternsLocation";

  @ConfigurationParameter(name = PARAM_PATTERNS_LOCATION, mandatory = false)
  private @Nullable String patternsLocation;

  private Chunking chunking;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    if (modelLocation != null && patternsLocation == null) {
      chunking = WindowChunker.load(modelLocation);
    } else if (patternsLocation != null && modelLocation == null) {
      chunking = TagPatterns.read(TextFile.lines(patternsLocation, null));
    } else {
      throw new InputException(
          name() + " needs either modelLocation or patternsLocation. Set just one.");
    }
  }

  @Override
  public void process(JCas jcas) {
    for (List<Token> tokens : Annotations.sentences(jcas, name())) {
      List<String> words = Annotations.words(tokens);
      if (tokens.stream().anyMatch(token -> token.getPosValue() == null)) {
        fillTags(tokens, words, jcas);
      }
      Tagged sentence = new Tagged(words, tokens.stream().map(Token::getPosValue).toList());
      for (Bracket found : chunking.chunk(sentence).chunks()) {
        String subtype = SUBTYPES.getOrDefault(found.label(), found.label());
        Annotations.over(tokens.subList(found.start(), found.end()), Chunk.class, subtype, jcas)
            .setChunkValue(found.label());
      }
    }
  }

  private void fillTags(List<Token> tokens, List<String> words, JCas jcas) {
    String problem =
        name() + " found a Token without a POS. Put a tagger before it in the pipeline.";
    List<String> tags =
        chunking.tagger().orElseThrow(() -> new InputException(problem)).tag(words).tags();
    for (int i = 0; i < tags.size(); i++) {
      if (tokens.get(i).getPosValue() == null) {
        Annotations.tag(tokens.get(i), tags.get(i), jcas);
      }
    }
  }
}
