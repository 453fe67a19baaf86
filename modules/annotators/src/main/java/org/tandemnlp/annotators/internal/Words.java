package org.tandemnlp.annotators.internal;

import static org.tandemnlp.learning.internal.corpus.Mention.LOOSE;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.Lemmatizer;
import org.tandemnlp.annotators.Stemmer;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.learning.internal.corpus.Forms;
import org.tandemnlp.type.Ignored;
import org.tandemnlp.type.Mention;
import org.tandemnlp.type.WordClass;

/** A sentence as the learner and the parser read it, free of UIMA. */
public record Words(List<Word> words, List<Range> mentions) {
  /**
   * A word, or all the words of a word class taken as one.
   *
   * @param stem the folded stem or lemma; the folded word if there is neither
   * @param tags what other annotators say of it, such as "pos=NOUN"
   */
  public record Word(
      int begin,
      int end,
      String text,
      String folded,
      String stem,
      @Nullable String wordClass,
      List<String> tags) {}

  /** A Mention of the words from {@code from} up to, but not including, {@code to}. */
  public record Range(
      int from, int to, String kind, String value, String category, @Nullable String variant) {}

  /** Make one for each CAS, after the front stages: it costs a pass over the annotations. */
  public static Reader reader(JCas jcas) {
    return new Reader(jcas, null);
  }

  /** For parsing: of what other annotators left, it reads just what the model was learned on. */
  public static Reader reader(JCas jcas, LoadedModel model) {
    return new Reader(jcas, model);
  }

  /** Every sentence, in order. */
  public static List<Words> readAll(JCas jcas) {
    Reader reader = reader(jcas);
    return reader.document.sentences("Tandem").stream().map(reader::read).toList();
  }

  /** Reads the sentences of one CAS. */
  public static final class Reader {
    /** UIMA leaves the order of annotations with equal offsets open. */
    private static final Comparator<Range> ORDER =
        Comparator.comparingInt(Range::from)
            .thenComparingInt(Range::to)
            .thenComparing(Range::kind)
            .thenComparing(Range::category)
            .thenComparing(Range::value)
            .thenComparing(range -> String.valueOf(range.variant()));

    private final Document document;
    private final Layer<Stem> stems;
    private final Layer<Lemma> lemmas;
    private final Layer<Ignored> ignored;
    private final Layer<WordClass> classes;
    private final Layer<Mention> mentions;
    private final List<StageSettings> stages;
    private final History history;
    private final Forms forms;
    private final HostLayers host;
    private final List<StageSettings> borrowed = new ArrayList<>();

    private Reader(JCas jcas, @Nullable LoadedModel model) {
      List<StageSettings> learned = model == null ? null : model.stages();
      forms = model == null ? Forms.NONE : model.forms();
      history = History.latest(jcas);
      stages = history.settings();
      document =
          new Document(
              jcas,
              history.language(jcas),
              history.owner(),
              history.includes(StageSettings.TOKENIZER));
      if (document.followsTokens()) {
        borrowed.add(StageSettings.layer(Token.class));
      }
      // A model learned on stems must not be given the lemmas that a host pipeline left.
      boolean stemmed = stemmerRanLast(stages);
      boolean lemmatized = !stemmed && history.includes(Lemmatizer.class.getSimpleName());
      boolean neither = !stemmed && !lemmatized;
      lemmas = lemmatized ? document.layer(Lemma.class) : borrow(Lemma.class, neither, learned);
      stems = stemmed ? document.layer(Stem.class) : borrow(Stem.class, neither, learned);
      ignored = document.marks(Ignored.class);
      classes = document.marks(WordClass.class);
      mentions = document.marks(Mention.class);
      host =
          new HostLayers(
              document, history, !lemmas.all().isEmpty(), model == null ? null : model.host());
    }

    private <T extends Annotation> Layer<T> borrow(
        Class<T> type, boolean needed, @Nullable List<StageSettings> learned) {
      if (!needed || (learned != null && !learned.contains(StageSettings.layer(type)))) {
        return new Layer<>();
      }
      Layer<T> layer = document.layer(type);
      if (!layer.all().isEmpty()) {
        borrowed.add(StageSettings.layer(type));
      }
      return layer;
    }

    public HostLayers host() {
      return host;
    }

    Forms forms() {
      return forms;
    }

    /** The tokens, lemmas and stems of other annotators that stand in for Tandem's own. */
    public List<StageSettings> borrowed() {
      return borrowed;
    }

    /** Hides what the front stages left from the stages of the next model. */
    public void claim(String model) {
      history.claim(model);
      Marks.claim(ignored, model);
      Marks.claim(classes, model);
      Marks.claim(mentions, model);
    }

    /** The front stages that have run, in order. */
    public List<StageSettings> stages() {
      return stages;
    }

    /** Fails, naming the stage that asks, if there is text but no sentence. */
    public List<Sentence> sentences(String stage) {
      return document.sentences(stage);
    }

    /** Those that are not among the sentences to read, because they overlap one. */
    public List<Sentence> displaced(List<Sentence> read) {
      return document.displaced(read);
    }

    private static boolean stemmerRanLast(List<StageSettings> stages) {
      boolean stemmer = false;
      for (StageSettings stage : stages) {
        stemmer |= stage.name().equals(Stemmer.class.getSimpleName());
        stemmer &= !stage.name().equals(Lemmatizer.class.getSimpleName());
      }
      return stemmer;
    }

    /** Takes a Sentence, or anything with its offsets, such as an Example. */
    public Words read(Annotation sentence) {
      List<Word> words = words(sentence);
      List<Range> ranges = new ArrayList<>();
      int from = 0;
      for (Mention mention : mentions.within(sentence.getBegin(), sentence.getEnd())) {
        while (from < words.size() && words.get(from).end() <= mention.getBegin()) {
          from++;
        }
        int to = from;
        while (to < words.size() && words.get(to).begin() < mention.getEnd()) {
          to++;
        }
        if (to > from && host.isKnown(mention)) {
          String kind = Objects.requireNonNullElse(mention.getKind(), "identifier");
          String value = Objects.requireNonNullElse(mention.getValue(), mention.getCoveredText());
          ranges.add(
              new Range(
                  from,
                  to,
                  kind,
                  value,
                  Objects.requireNonNullElse(mention.getCategory(), kind),
                  mention.getVariant()));
        }
      }
      return new Words(List.copyOf(words), ranges.stream().distinct().sorted(ORDER).toList());
    }

    private List<Word> words(Annotation sentence) {
      Cover<Ignored> skipped = new Cover<>(ignored, sentence);
      Cover<WordClass> classed = new Cover<>(classes, sentence);
      List<Word> words = new ArrayList<>();
      WordClass previous = null;
      Function<WordSpan, List<String>> tags = host.tagsIn(sentence);
      for (WordSpan span : cutAtMentions(sentence)) {
        if (skipped.of(span) != null) {
          continue;
        }
        WordClass wordClass = classed.of(span);
        String label = wordClass == null ? null : wordClass.getLabel();
        Word word =
            new Word(
                span.begin(),
                span.end(),
                document.written(span),
                span.folded(),
                stem(span),
                label,
                tags.apply(span));
        boolean continues = wordClass != null && wordClass.equals(previous);
        words.add(continues ? join(words.remove(words.size() - 1), word) : word);
        previous = wordClass;
      }
      return words;
    }

    /** The dictionary of a script without spaces may have joined half a name to the next word. */
    private List<WordSpan> cutAtMentions(Annotation sentence) {
      NavigableSet<Integer> edges = new TreeSet<>();
      for (Mention mention : mentions.within(sentence.getBegin(), sentence.getEnd())) {
        if (LOOSE.equals(mention.getVariant())
            || ("".equals(mention.getVariant()) && "number".equals(mention.getKind()))) {
          edges.add(mention.getBegin());
          edges.add(mention.getEnd());
        }
      }
      List<WordSpan> words = document.words(sentence);
      return edges.isEmpty() ? words : UnspacedScripts.cutAt(document.text(), words, edges);
    }

    private Word join(Word first, Word last) {
      return new Word(
          first.begin(),
          last.end(),
          document.text().substring(first.begin(), last.end()),
          first.folded() + " " + last.folded(),
          first.stem() + " " + last.stem(),
          first.wordClass(),
          first.tags());
    }

    private String stem(WordSpan word) {
      Lemma lemma = lemmas.at(word);
      if (lemma != null && lemma.getValue() != null) {
        return Spelling.fold(lemma.getValue());
      }
      Stem stem = stems.at(word);
      return stem == null || stem.getValue() == null
          ? word.folded()
          : Spelling.fold(stem.getValue());
    }
  }
}
