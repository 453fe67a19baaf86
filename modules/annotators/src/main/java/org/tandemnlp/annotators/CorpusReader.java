package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasCollectionReader_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.Progress;
import org.apache.uima.util.ProgressImpl;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.HostLocations;
import org.tandemnlp.io.internal.TextFile;

/**
 * Reads a corpus in TSV, CSV, JSON Lines or WASP's XML as one document, with a sentence on each
 * line. Learning makes several passes over all the examples, so they travel together.
 */
@ResourceMetaData(name = "Tandem Corpus Reader")
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "org.tandemnlp.type.Example"
    })
public final class CorpusReader extends JCasCollectionReader_ImplBase {
  /** The path or {@code classpath:} location of the corpus. */
  public static final String PARAM_SOURCE_LOCATION = ComponentParameters.PARAM_SOURCE_LOCATION;

  @ConfigurationParameter(name = PARAM_SOURCE_LOCATION)
  private String location;

  /** The encoding of the file. By default it is detected. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String encoding;

  /** The language of the sentences, English by default. In XML it also chooses among them. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, defaultValue = "en")
  private String language;

  /** The name of the column that holds the sentences. */
  public static final String PARAM_SENTENCE_COLUMN = "sentenceColumn";

  @ConfigurationParameter(name = PARAM_SENTENCE_COLUMN, defaultValue = "sentence")
  private String sentenceColumn;

  /** The name of the column that holds the meanings; in XML, the language of the meanings. */
  public static final String PARAM_MEANING_COLUMN = "meaningColumn";

  @ConfigurationParameter(name = PARAM_MEANING_COLUMN, defaultValue = "meaning")
  private String meaningColumn;

  private boolean done;

  /** UIMA calls it again on {@code reconfigure}, after which the corpus is read anew. */
  @Override
  public void initialize(UimaContext context) {
    location = HostLocations.resolve(location, context);
    done = false;
  }

  @Override
  public boolean hasNext() {
    return !done;
  }

  @Override
  public void getNext(JCas jcas) {
    done = true;
    Corpus corpus =
        Corpus.read(
            location,
            new Corpus.Options(
                sentenceColumn, meaningColumn, language, TextFile.encoding(encoding)));
    // DKPro's writers name their files after the document.
    DocumentMetaData.create(jcas).setDocumentId(location.replaceFirst(".*[/\\\\:]", ""));
    corpus.fill(jcas, language);
  }

  @Override
  public Progress[] getProgress() {
    return new Progress[] {new ProgressImpl(done ? 1 : 0, 1, Progress.ENTITIES)};
  }
}
