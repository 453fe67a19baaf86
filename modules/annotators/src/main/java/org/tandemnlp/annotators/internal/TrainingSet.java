package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.FormInducer;
import org.tandemnlp.learning.internal.corpus.Forms;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.RuleCodec;
import org.tandemnlp.learning.internal.grammar.RuleNotation;
import org.tandemnlp.learning.internal.induce.AlignedExample;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.load.Languages;
import org.tandemnlp.type.ExtractedRule;
import org.tandemnlp.type.MeaningNode;
import org.tandemnlp.type.internal.FormalLanguage;
import org.tandemnlp.type.internal.Milestone;

/**
 * The examples of a CAS that the MRL parser accepted, and what the later stages of learning add to
 * them. It moves trees, links and rules between annotations and the learner's own types.
 */
public final class TrainingSet {
  private static final String ALIGNED = "aligned";
  private static final String EXTRACTED = "extracted";

  private record Entry(Annotation span, Passage passage, Example example, Set<Integer> ignored) {
    Entry in(Forms forms) {
      Passage formed = passage.in(forms);
      return new Entry(span, formed, new Example(formed.utterance(), example.meaning()), ignored);
    }
  }

  private final JCas jcas;
  private final String stage;
  private final Values values;
  private final Forms forms;
  private final List<String> origin;
  private final List<Entry> entries = new ArrayList<>();

  /** Reads a CAS for a stage, which messages name. */
  public TrainingSet(JCas jcas, String stage) {
    this.jcas = jcas;
    this.stage = stage;
    FormalLanguage formal =
        jcas.getIndexedFSs(FormalLanguage.class).stream()
            .findFirst()
            .orElseThrow(() -> missing("MeaningNode", "an MrlParser"));
    origin = new ArrayList<>(List.of(formal.getOrigin().toArray()));
    values = new Values(Languages.decode(formal.getEncoded().toArray()));
    Words.Reader reader = Words.reader(jcas);
    origin.addAll(reader.host().facts());
    Layer<MeaningNode> layer = new Layer<>(jcas, MeaningNode.class);
    for (Annotation span : jcas.getAnnotationIndex(org.tandemnlp.type.Example.class)) {
      List<MeaningNode> nodes = layer.within(span.getBegin(), span.getEnd());
      if (!nodes.isEmpty()) {
        nodes.sort(Comparator.comparingInt(MeaningNode::getIndex));
        Passage passage = Passage.asFound(span, reader);
        Set<Integer> ignored =
            nodes.stream()
                .filter(MeaningNode::getIgnored)
                .map(MeaningNode::getIndex)
                .collect(Collectors.toSet());
        entries.add(
            new Entry(span, passage, new Example(passage.utterance(), term(nodes, 0)), ignored));
      }
    }
    forms = FormInducer.induce(examples(), values);
    entries.replaceAll(entry -> entry.in(forms));
  }

  private Term term(List<MeaningNode> nodes, int index) {
    Production production = values.language().productions().get(nodes.get(index).getProduction());
    if (production.isLiteral()) {
      return new Term.Literal(production, nodes.get(index).getLabel());
    }
    List<Term> children = new ArrayList<>();
    for (int i = index + 1; i < nodes.size() && nodes.get(i).getParent() >= index; i++) {
      if (nodes.get(i).getParent() == index) {
        children.add(term(nodes, i));
      }
    }
    return new Term.Node(production, children);
  }

  /** What the formal language was made from, and how its meanings write values. */
  public List<String> origin() {
    List<String> all = new ArrayList<>(origin);
    forms.facts().forEach(fact -> all.add(LoadedModel.FORM + "=" + fact));
    return all;
  }

  /** The front stages that a model of these examples needs. */
  public List<StageSettings> stages() {
    List<StageSettings> stages = new ArrayList<>(StageSettings.in(jcas));
    stages.removeIf(one -> one.name().equals(StageSettings.VALUE_FILTER) && !forms.readsValues());
    return stages;
  }

  public Values values() {
    return values;
  }

  public List<Example> examples() {
    return entries.stream().map(Entry::example).toList();
  }

  /** The examples that mean nothing, but for those too long to be parsed. */
  public List<Utterance> irrelevant() {
    Words.Reader reader = Words.reader(jcas);
    return jcas.select(org.tandemnlp.type.Example.class)
        .filter(example -> Pair.meansNothing(example.getMeaning()))
        .map(example -> Passage.asFound(example, reader).in(forms).utterance())
        .filter(one -> one.length() > 0 && one.length() <= Defaults.MAX_SENTENCE_LENGTH)
        .toList();
  }

  /** The file and line of an example. */
  String location(int example) {
    org.tandemnlp.type.Example span = (org.tandemnlp.type.Example) entries.get(example).span();
    return (span.getSource() == null ? "example" : span.getSource())
        + ":"
        + (span.getLine() > 0 ? span.getLine() : example + 1);
  }

  /** A line for each example: its words, {@code |||}, and the labels of its nodes by index. */
  public String bitext() {
    Layer<MeaningNode> nodes = new Layer<>(jcas, MeaningNode.class);
    StringBuilder text = new StringBuilder();
    for (Entry entry : entries) {
      Passage passage = entry.passage();
      for (int word = 0; word < passage.utterance().length(); word++) {
        String written = jcas.getDocumentText().substring(passage.begin(word), passage.end(word));
        text.append(item(Spelling.fold(written))).append(' ');
      }
      text.append("|||");
      nodes.within(entry.span().getBegin(), entry.span().getEnd()).stream()
          .sorted(Comparator.comparingInt(MeaningNode::getIndex))
          .forEach(node -> text.append(' ').append(item(node.getLabel())));
      text.append('\n');
    }
    return text.toString();
  }

  private static String item(String text) {
    return text.isEmpty() ? "_" : text.replaceAll("\\s|\\|{3}", "_");
  }

  /** For each example, the nodes that no word may be aligned to. */
  public List<Set<Integer>> ignoredNodes() {
    return entries.stream().map(Entry::ignored).toList();
  }

  public void addLinks(List<List<Link>> links) {
    for (int i = 0; i < entries.size(); i++) {
      Passage passage = entries.get(i).passage();
      for (Link link : links.get(i)) {
        var annotation =
            new org.tandemnlp.type.Link(jcas, passage.begin(link.word()), passage.end(link.word()));
        annotation.setNode(link.node());
        annotation.setProbability(Math.max(link.probability(), Double.MIN_VALUE));
        annotation.addToIndexes();
      }
    }
    mark(ALIGNED);
  }

  /** For each example, its links. Another aligner's link holds for every word that it overlaps. */
  public List<List<Link>> links() {
    Layer<org.tandemnlp.type.Link> layer = new Layer<>(jcas, org.tandemnlp.type.Link.class);
    if (layer.all().isEmpty() && !isMarked(ALIGNED)) {
      throw missing("Link", "an Aligner");
    }
    return entries.stream().map(entry -> links(entry, layer)).toList();
  }

  private List<Link> links(Entry entry, Layer<org.tandemnlp.type.Link> layer) {
    Passage passage = entry.passage();
    int nodes = entry.example().meaning().nodes().size();
    List<Link> links = new ArrayList<>();
    for (var link : layer.within(entry.span().getBegin(), entry.span().getEnd())) {
      if (link.getNode() < 0 || link.getNode() >= nodes) {
        throw new InputException(
            "%s: a Link in \"%s\" names node %s of %s. Make the aligner use the index of a MeaningNode."
                .formatted(stage, passage.utterance().text(), link.getNode(), nodes));
      }
      for (int word = 0; word < passage.utterance().length(); word++) {
        if (passage.begin(word) < link.getEnd() && link.getBegin() < passage.end(word)) {
          // A feature that was never set is 0.
          links.add(
              new Link(
                  word, link.getNode(), link.getProbability() == 0 ? 1 : link.getProbability()));
        }
      }
    }
    links.sort(Comparator.comparingInt(Link::word).thenComparingInt(Link::node));
    return links;
  }

  /** Adds each example's rules, and the factored grammar of them all, which may be empty. */
  public void addRules(List<List<Rule>> rules, List<Rule> factored) {
    for (int i = 0; i < entries.size(); i++) {
      Annotation span = entries.get(i).span();
      addRules(rules.get(i), span.getBegin(), span.getEnd(), false);
    }
    addRules(factored, 0, jcas.getDocumentText().length(), true);
    mark(EXTRACTED);
  }

  private void addRules(List<Rule> rules, int begin, int end, boolean factored) {
    RuleNotation notation = new RuleNotation(values.language());
    for (int i = 0; i < rules.size(); i++) {
      ExtractedRule annotation = new ExtractedRule(jcas, begin, end);
      annotation.setNotation(notation.print(rules.get(i)));
      annotation.setEncoded(
          Base64.getEncoder()
              .encodeToString(RuleCodec.write(rules.get(i), new Packer()).toBytes()));
      annotation.setIndex(i);
      annotation.setFactored(factored);
      annotation.addToIndexes();
    }
  }

  public List<AlignedExample> alignedExamples() {
    Layer<ExtractedRule> layer = new Layer<>(jcas, ExtractedRule.class);
    if (layer.all().isEmpty() && !isMarked(EXTRACTED)) {
      throw missing("ExtractedRule", "a RuleExtractor");
    }
    List<List<Link>> links = links();
    List<AlignedExample> examples = new ArrayList<>();
    for (Entry entry : entries) {
      List<Rule> rules = rules(layer.within(entry.span().getBegin(), entry.span().getEnd()), false);
      examples.add(new AlignedExample(entry.example(), links.get(examples.size()), rules, values));
    }
    return examples;
  }

  /** The factored grammar if there is one, or else each rule of the examples once. */
  public List<Rule> grammar(List<AlignedExample> examples) {
    List<Rule> factored = rules(new Layer<>(jcas, ExtractedRule.class).all(), true);
    return factored.isEmpty()
        ? examples.stream().flatMap(example -> example.rules().stream()).distinct().toList()
        : factored;
  }

  private List<Rule> rules(List<ExtractedRule> annotations, boolean factored) {
    return annotations.stream()
        .filter(annotation -> annotation.getFactored() == factored)
        .sorted(Comparator.comparingInt(ExtractedRule::getIndex))
        .map(this::rule)
        .toList();
  }

  /**
   * The notation decides. The exact rule only settles how to read one that is as it was written.
   */
  private Rule rule(ExtractedRule annotation) {
    RuleNotation notation = new RuleNotation(values.language());
    String written = annotation.getNotation();
    if (annotation.getEncoded() != null) {
      Rule exact =
          RuleCodec.rule(
              new Unpacker(Base64.getDecoder().decode(annotation.getEncoded())), values.language());
      if (notation.print(exact).equals(written)) {
        return exact;
      }
    }
    if (written == null) {
      throw new InputException(
          stage + ": an ExtractedRule has no notation. Set it, or remove the rule.");
    }
    return notation.parse(written);
  }

  /** A tiny corpus may give no link or rule, which must not look like a missing stage. */
  private void mark(String name) {
    Milestone milestone = new Milestone(jcas);
    milestone.setName(name);
    milestone.addToIndexes();
  }

  private boolean isMarked(String name) {
    return jcas.getIndexedFSs(Milestone.class).stream().anyMatch(m -> name.equals(m.getName()));
  }

  private InputException missing(String type, String upstream) {
    return new InputException(
        stage
            + " found no "
            + type
            + " annotations. Put "
            + upstream
            + " before it in the pipeline.");
  }
}
