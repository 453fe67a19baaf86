package org.tandemnlp.annotators;

import static org.tandemnlp.learning.internal.corpus.Mention.LOOSE;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.LooseNames.Found;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.annotators.internal.FrontStage;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.PhraseTrie;
import org.tandemnlp.annotators.internal.PhraseTrie.Match;
import org.tandemnlp.annotators.internal.StageSettings;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.type.Example;
import org.tandemnlp.type.internal.LexiconSource;

/**
 * Marks the phrases of a lexicon as mentions of the kind "name". It marks every reading of every
 * match, overlapping or not, and leaves the choice to the parser. An inflected name matches by its
 * stems, where no name covers its words as they stand, and any name matches however it is typed.
 */
@ResourceMetaData(name = "Tandem Lexicon Filter")
@TypeCapability(
    inputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"},
    outputs = {"org.tandemnlp.type.Mention"})
public final class LexiconFilter extends FrontStage {
  /** A path or {@code classpath:} location of a table with the columns phrase, meaning and type. */
  public static final String PARAM_LEXICON_LOCATION = "lexiconLocation";

  @ConfigurationParameter(name = PARAM_LEXICON_LOCATION, mandatory = false)
  private @Nullable String location;

  /** The encoding of the file. By default it is detected. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String encoding;

  /** Further entries, each a phrase, a meaning and a type with tabs between. */
  public static final String PARAM_ENTRIES = "entries";

  @ConfigurationParameter(name = PARAM_ENTRIES, mandatory = false)
  private String @Nullable [] entries;

  /** A model whose lexicon to use, unless a file or entries are given. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /** Names to add to those of that model. The parser and the generator need the same. */
  public static final String PARAM_ADDED_LEXICON_LOCATION = "addedLexiconLocation";

  @ConfigurationParameter(name = PARAM_ADDED_LEXICON_LOCATION, mandatory = false)
  private @Nullable String addedLexicon;

  /** Whether a phrase also matches words that have the same stems, an affix or a slip. */
  public static final String PARAM_MATCH_STEMS = "matchStems";

  @ConfigurationParameter(name = PARAM_MATCH_STEMS, defaultValue = "true")
  private boolean matchStems;

  /** Whether to go on, with a warning, without the rows of the file that cannot be read. */
  public static final String PARAM_SKIP_INVALID = "skipInvalid";

  @ConfigurationParameter(name = PARAM_SKIP_INVALID, defaultValue = "false")
  private boolean skipInvalid;

  private record Index(
      PhraseTrie<Lexicon.Entry> exact,
      PhraseTrie<Lexicon.Entry> stemmed,
      Stems stems,
      LooseNames loose) {
    Index(NameIndex names) {
      this(
          new PhraseTrie<>(names.exact(), names::reading),
          new PhraseTrie<>(names.stemmed(), names::reading),
          new Stems(names.language()),
          new LooseNames(names));
    }
  }

  /** The language decides how a phrase is cut into words, and their stems. */
  private final Map<String, Index> tries = new HashMap<>();

  /** A model's entries are read only if its index does not do. */
  private Supplier<Lexicon> lexicon = () -> Lexicon.EMPTY;

  private boolean empty;
  private String checksum = "";

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    List<Lexicon.Entry> all = new ArrayList<>();
    if (location != null) {
      all.addAll(Lexicon.read(location, TextFile.encoding(encoding), skipInvalid).entries());
    }
    all.addAll(Lexicon.ofLines(listOf(entries)).entries());
    tries.clear();
    LoadedModel model =
        all.isEmpty() && modelLocation != null
            ? LoadedModel.at(modelLocation).withNames(addedLexicon)
            : null;
    if (model != null && !model.nameIndex().isEmpty()) {
      NameIndex stored = NameIndex.unpack(model.nameIndex());
      tries.put(stored.language(), new Index(stored));
      lexicon = () -> Lexicon.recordedIn(model.stages());
      checksum = stored.checksum();
      empty = false;
    } else {
      Lexicon read = model == null ? new Lexicon(all) : Lexicon.recordedIn(model.stages());
      lexicon = () -> read;
      checksum = read.checksum();
      empty = read.entries().isEmpty();
    }
  }

  @Override
  protected void annotate(Document document) {
    Index names =
        tries.computeIfAbsent(
            document.language(), language -> new Index(NameIndex.of(lexicon.get(), language)));
    if (location != null && isLearning(document)) {
      LexiconSource source = new LexiconSource(document.jcas());
      source.setLocation(location);
      source.setEncoding(encoding);
      source.addToIndexes();
    }
    Mentions mentions = new Mentions(document, "name");
    for (Sentence sentence : sentences(document)) {
      List<WordSpan> words = document.words(sentence);
      List<Found> found = matches(words, names);
      if (version() > 1) {
        List<Found> more = names.loose().find(document.text(), words, found);
        more.stream()
            .filter(name -> matchStems || name.variant().equals(LOOSE))
            .forEach(found::add);
      }
      for (Found name : found) {
        mentions.add(
            name.begin(),
            name.end(),
            name.name().meaning(),
            name.name().type(),
            name.variant().isEmpty() ? null : name.variant());
      }
    }
  }

  @Override
  protected int latestVersion() {
    return 2;
  }

  private List<Found> matches(List<WordSpan> words, Index names) {
    List<Found> found = new ArrayList<>();
    List<WordSpan> stems = matchStems ? WordSpan.map(words, names.stems()::of) : List.of();
    int covered = 0;
    for (int from = 0; from < words.size(); from++) {
      List<Match<Lexicon.Entry>> matches = names.exact().startingAt(words, from);
      for (Match<Lexicon.Entry> match : matches) {
        covered = Math.max(covered, match.to());
      }
      for (Match<Lexicon.Entry> match : names.stemmed().startingAt(stems, from)) {
        if (match.to() > covered) {
          matches.add(match);
        }
      }
      if (matchStems && matches.isEmpty() && from >= covered) {
        // Stemmers miss the endings that only names take, as in the German "Mexicos".
        matches = names.exact().withOneMoreLetter(words, from);
        covered = matches.isEmpty() ? covered : matches.get(matches.size() - 1).to();
      }
      for (Match<Lexicon.Entry> match : matches) {
        found.add(
            new Found(words.get(from).begin(), words.get(match.to() - 1).end(), match.value(), ""));
      }
    }
    return found;
  }

  @Override
  protected boolean isIdle() {
    return empty;
  }

  /** A lexicon may be large, so only a CAS that a model can be learned from gets a copy. */
  @Override
  protected Map<String, Object> settings(Document document) {
    return Map.of(
        StageSettings.CHECKSUM,
        checksum,
        PARAM_MATCH_STEMS,
        matchStems,
        PARAM_ENTRIES,
        isLearning(document) ? lexicon.get().lines() : List.of());
  }

  private static boolean isLearning(Document document) {
    return !document.jcas().getAnnotationIndex(Example.class).isEmpty();
  }
}
