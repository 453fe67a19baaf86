package org.tandemnlp.learning.internal.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.data.Values;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.repertoire.Affinities;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.learning.internal.repertoire.Repertoire;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.learning.internal.template.Template.Origin;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;

/** A repertoire, compiled. It never changes, and serves many threads. */
public final class Templates {
  /** In a plain weighted grammar, the feature of each word that a gap takes. */
  public static final Name GAP_WORD = Name.of("a gap takes a word");

  private static final int MOST_REMEMBERED = 20_000;

  private record Value(Term term, String category) {}

  private final Values values;
  private final Repertoire repertoire;
  private final Affinities affinities;
  private final Parts parts;
  private final Map<String, Profile> profiles = new ConcurrentHashMap<>();
  private final Role root;
  private final Vocabulary vocabulary;
  private final Label.Step[] steps;
  private final Role[] roles;
  private final int[][] members;
  private final Map<List<String>, BitSet> valueRoles = new ConcurrentHashMap<>();
  private final List<Template> all = new ArrayList<>();
  private final Map<String, List<Template>> byHead = new HashMap<>();
  private final Map<Value, Template> seeds = new ConcurrentHashMap<>();

  public Templates(Values values, Repertoire repertoire, Affinities affinities) {
    this.values = values;
    this.repertoire = repertoire;
    this.affinities = affinities;
    parts = new Parts(values.language(), repertoire, affinities);
    root = parts.root();
    for (Term fragment : repertoire.open()) {
      all.add(OpenTemplate.of(fragment, parts, repertoire.singulars()));
    }
    List<Rule> lexical = repertoire.lexical();
    for (int i = 0; i < lexical.size(); i++) {
      all.add(LexicalTemplate.of(lexical.get(i), Origin.LEXICAL, nameOfRule(i), parts));
    }
    for (Rule rule : repertoire.own()) {
      all.add(LexicalTemplate.of(rule, Origin.OWN, Name.of("own rule " + all.size()), parts));
    }
    all.forEach(t -> byHead.computeIfAbsent(t.head(), head -> new ArrayList<>()).add(t));
    vocabulary = new Vocabulary(affinities, parts.profiles(), parts.stems());
    steps = parts.steps().toArray(new Label.Step[0]);
    roles = parts.roles().toArray(new Role[0]);
    Map<Object, int[]> byFilter = new HashMap<>();
    members =
        Arrays.stream(roles)
            .map(
                role ->
                    byFilter.computeIfAbsent(
                        List.of(role.type(), role.heads(), role.only(), role.takesOnlyValues()),
                        k ->
                            IntStream.range(0, all.size())
                                .filter(i -> fits(role, all.get(i)))
                                .toArray()))
            .toArray(int[][]::new);
  }

  /** The feature that holds the weight of a lexical rule, by its place in the repertoire. */
  public static Name nameOfRule(int index) {
    return Name.of("rule " + (index + 1));
  }

  public Language language() {
    return values.language();
  }

  public Values values() {
    return values;
  }

  public Repertoire repertoire() {
    return repertoire;
  }

  public Affinities affinities() {
    return affinities;
  }

  public Role root() {
    return root;
  }

  public List<Template> all() {
    return all;
  }

  /** The templates that might match a node of a meaning. */
  public List<Template> matching(Term term, boolean whole) {
    List<Template> matching = new ArrayList<>(byHead.getOrDefault(Fragments.head(term), List.of()));
    matching.addAll(whole ? byHead.getOrDefault(Fragments.HOLE, List.of()) : List.of());
    return matching;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public int cueEntries() {
    return parts.cueEntries();
  }

  /** The template of a value. Values of one category share their weights. */
  public Template value(Term term, String category) {
    if (seeds.size() > MOST_REMEMBERED) {
      seeds.clear();
    }
    return seeds.computeIfAbsent(
        new Value(term, category),
        v ->
            Template.value(
                term,
                profiles.computeIfAbsent(category, c -> new Profile(c, affinities)),
                language().canonical(term),
                valueRoles.computeIfAbsent(
                    List.of(term.type(), Fragments.head(term)), kind -> rolesOf(term))));
  }

  private BitSet rolesOf(Term value) {
    BitSet fitting = new BitSet();
    for (Role role : roles) {
      fitting.set(role.index(), fits(role, value.type(), Fragments.head(value)));
    }
    return fitting;
  }

  public boolean sharesFeatures() {
    return parts.shared();
  }

  public int steps() {
    return steps.length;
  }

  public Label.Step step(int index) {
    return steps[index];
  }

  /** How many stems the rules spell out. */
  public int stems() {
    return parts.stems().size();
  }

  public Role role(int index) {
    return roles[index];
  }

  public int roles() {
    return members.length;
  }

  public int profiles() {
    return parts.profiles();
  }

  /** The places in {@link #all} of the templates that can fill a role. */
  public int[] members(Role role) {
    return members[role.index()];
  }

  /** Whether one of {@link #all} can fill a role. */
  public boolean fits(Role role, Template template) {
    return !role.takesOnlyValues() && fits(role, template.type(), template.head());
  }

  private boolean fits(Role role, String type, String head) {
    return role.admits(head) && language().accepts(role.type(), type);
  }
}
