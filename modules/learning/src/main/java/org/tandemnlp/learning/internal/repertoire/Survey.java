package org.tandemnlp.learning.internal.repertoire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.data.Link;
import org.tandemnlp.learning.internal.feature.T;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Copy;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Default;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Echo;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Precedence;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Singular;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** Looks through the lessons, and decides which rules the default learner gets to weigh. */
public final class Survey {
  /** How often a habit of a list must be seen, and never broken, to be taken as a law. */
  private static final int LAW = 15;

  /** Each singular head doubles the states of its list's rule. */
  private static final int MOST_SINGULARS = 4;

  private static final int LARGEST_DEFAULT = 5;

  private final Language language;
  private final List<Lesson> lessons;

  private Survey(Language language, List<Lesson> lessons) {
    this.language = language;
    this.lessons = lessons;
  }

  public static Repertoire of(Language language, List<Lesson> lessons, List<Rule> own) {
    Survey survey = new Survey(language, lessons);
    List<Copy> copies = survey.copies();
    return new Repertoire(
        survey.open(!copies.isEmpty()),
        survey.silent(),
        survey.singulars(),
        survey.precedences(),
        survey.defaults(),
        survey.echoes(),
        copies,
        survey.lexical(),
        own);
  }

  private static <K> void count(Map<K, Integer> counts, K key) {
    counts.merge(key, 1, Integer::sum);
  }

  private static <K> List<K> atLeast(int least, Map<K, Integer> counts) {
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() >= least)
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<Term> open(boolean copying) {
    Set<Term> open = new LinkedHashSet<>();
    Map<Term, Integer> constants = new LinkedHashMap<>();
    Set<String> shapes = new HashSet<>();
    for (Lesson lesson : lessons) {
      Arrays.stream(lesson.fragments(copying)).filter(Objects::nonNull).forEach(open::add);
      Arrays.stream(lesson.fragments(false))
          .filter(Objects::nonNull)
          .forEach(f -> count(constants, f));
      if (lesson.anchors().covers(0)) {
        open.add(new Term.Hole(0, language.start()));
      }
      for (Term term : lesson.tree().term(0).nodes()) {
        if (term instanceof Term.Node node) {
          shapes.add(node.production().shape());
        }
      }
    }
    // What can be copied needs no rule of its own, unless it is common.
    open.addAll(atLeast(T.i("const", 3), constants));
    if (T.b("composed", 1)) {
      open.addAll(composed());
    }
    Set<String> bare = new HashSet<>();
    open.stream().filter(Fragments::isBare).forEach(term -> bare.add(Fragments.shape(term)));
    for (Production production : language.productions()) {
      // A production that no example uses is kept for the words that look like its operators.
      boolean unused = !shapes.contains(production.shape()) && !isName(production);
      if (bare.contains(production.shape()) || (unused && !production.isLiteral())) {
        open.add(Fragments.bare(production));
      }
    }
    return List.copyOf(open);
  }

  private static boolean isName(Production production) {
    return production.slots().isEmpty() && Fragments.isQuoted(production.shape());
  }

  /**
   * Pairs of nodes that the extractor had to merge, because the words of one interrupt the other's.
   */
  private List<Term> composed() {
    Map<Term, Integer> counts = new LinkedHashMap<>();
    for (Lesson lesson : lessons) {
      for (Rule rule : lesson.rules()) {
        List<Term> parts = rule.fragment().nodes();
        long size = parts.stream().filter(part -> !(part instanceof Term.Hole)).count();
        boolean list =
            parts.stream()
                .anyMatch(t -> t instanceof Term.Node n && n.production().listSlot() >= 0);
        boolean quiet =
            T.b("cq", 1)
                && parts.stream()
                    .anyMatch(
                        t ->
                            t instanceof Term.Node n
                                && (n.production().unsaid()
                                    || language.accepts(language.start(), n.type())));
        if (size > 1 && size <= T.i("csize", 2) && !list && !quiet) {
          count(counts, rule.fragment());
        }
      }
    }
    return atLeast(T.i("ccount", 2), counts);
  }

  /** The shapes of the fragments that often have no word of their own. */
  private List<String> silent() {
    Map<String, Integer> all = new HashMap<>();
    Map<String, Integer> unlinked = new LinkedHashMap<>();
    for (Lesson lesson : lessons) {
      boolean[] linked = new boolean[lesson.tree().size()];
      lesson.links().forEach(link -> linked[link.node()] |= link.probability() > T.d("sp", 0.5));
      for (@Nullable Term[] cut : List.of(lesson.fragments(false), lesson.fragments(true))) {
        for (int node = 0; node < cut.length; node++) {
          Term fragment = cut[node];
          if (fragment != null) {
            count(all, Fragments.shape(fragment));
            if (!linked[node]) {
              count(unlinked, Fragments.shape(fragment));
            }
          }
        }
      }
    }
    return atLeast(1, unlinked).stream()
        .filter(
            shape ->
                unlinked.getOrDefault(shape, 0) >= T.d("silent", 0.1) * all.getOrDefault(shape, 0))
        .toList();
  }

  private List<Rule> lexical() {
    Map<Rule, Integer> counts = new LinkedHashMap<>();
    lessons.forEach(lesson -> new LinkedHashSet<>(lesson.rules()).forEach(r -> count(counts, r)));
    return atLeast(T.i("lex", 1000), counts);
  }

  /** A spelling is copied if it gives several literals that only one example has. */
  private List<Copy> copies() {
    Map<String, Integer> uses = new HashMap<>();
    Map<String, Copy> spellings = new LinkedHashMap<>();
    for (Lesson lesson : lessons) {
      for (int node = 0; node < lesson.tree().size(); node++) {
        if (lesson.tree().term(node) instanceof Term.Literal literal) {
          count(uses, literal.text());
          lesson.copies(node).stream()
              .findFirst()
              .ifPresent(found -> spellings.put(literal.text(), found.copy()));
        }
      }
    }
    Map<Copy, Integer> counts = new LinkedHashMap<>();
    spellings.forEach(
        (text, copy) -> {
          if (uses.getOrDefault(text, 0) == 1) {
            count(counts, copy);
          }
        });
    return atLeast(3, counts);
  }

  private List<Singular> singulars() {
    record Item(String place, String head) {}
    Map<String, Integer> lists = new HashMap<>();
    Map<Item, Integer> holders = new LinkedHashMap<>();
    Set<Item> repeated = new HashSet<>();
    for (Lesson lesson : lessons) {
      for (Term term : lesson.tree().term(0).nodes()) {
        if (term instanceof Term.Node node && node.production().listSlot() >= 0) {
          String place = Fragments.place(node.production(), node.production().listSlot());
          count(lists, place);
          Set<Item> seen = new HashSet<>();
          for (int i = 0; i < node.children().size(); i++) {
            Item item = new Item(place, Fragments.head(node.children().get(i)));
            if (node.slot(i).list() && seen.add(item)) {
              count(holders, item);
            } else if (node.slot(i).list()) {
              repeated.add(item);
            }
          }
        }
      }
    }
    List<Item> items = new ArrayList<>(atLeast(LAW, holders));
    items.removeAll(repeated);
    items.sort(Comparator.comparing(item -> -holders.getOrDefault(item, 0)));
    Map<String, Integer> taken = new HashMap<>();
    List<Singular> singulars = new ArrayList<>();
    for (Item item : items) {
      if (taken.merge(item.place, 1, Integer::sum) <= MOST_SINGULARS) {
        boolean always = holders.getOrDefault(item, 0).equals(lists.get(item.place));
        singulars.add(new Singular(item.place, item.head, always));
      }
    }
    return singulars;
  }

  /** Orders of list items that the examples keep to so well that the sentence's does not count. */
  private List<Precedence> precedences() {
    Map<Precedence, Integer> counts = new LinkedHashMap<>();
    for (Lesson lesson : lessons) {
      for (Term term : lesson.tree().term(0).nodes()) {
        if (term instanceof Term.Node node && node.production().listSlot() >= 0) {
          String place = Fragments.place(node.production(), node.production().listSlot());
          List<List<String>> sorts = node.children().stream().map(Fragments::sorts).toList();
          for (int first = 0; first < sorts.size(); first++) {
            for (List<String> second : sorts.subList(first + 1, sorts.size())) {
              for (int level = 0; level < second.size(); level++) {
                count(
                    counts, new Precedence(place, sorts.get(first).get(level), second.get(level)));
              }
            }
          }
        }
      }
    }
    return counts.entrySet().stream()
        .filter(
            entry -> {
              Precedence order = entry.getKey();

              return entry.getValue() >= 2 + 4 * counts.getOrDefault(order.reversed(), 0);
            })
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Small terms that, more than once, no word seems to say. */
  private List<Default> defaults() {
    record Key(String place, String text) {}
    Map<Key, Integer> counts = new LinkedHashMap<>();
    Map<Key, Integer> totals = new LinkedHashMap<>();
    Map<Key, Term> terms = new HashMap<>();
    for (Lesson lesson : lessons) {
      Tree tree = lesson.tree();
      boolean[] said = new boolean[tree.size()];
      for (Link link : lesson.links()) {
        for (int node = link.node(); node >= 0 && link.probability() > T.d("said", 0.5); ) {
          said[node] = true;
          node = tree.parent(node);
        }
      }
      @Nullable Term[] fragments = lesson.fragments(false);
      for (int node = 1; node < tree.size(); node++) {
        if (fragments[node] != null) {
          Key key = new Key(tree.place(node), tree.text(node));
          count(totals, key);
          if (!said[node]
              && !lesson.holdsValue(node)
              && !lesson.holdsCopy(node)
              && tree.end(node) - node <= LARGEST_DEFAULT) {
            count(counts, key);
            terms.putIfAbsent(key, tree.term(node));
          }
        }
      }
    }
    List<Default> defaults = new ArrayList<>();
    for (Key key : atLeast(T.i("dcount", 2), counts)) {
      if (counts.getOrDefault(key, 0) >= T.d("dshare", 0.05) * totals.getOrDefault(key, 0)) {
        defaults.add(new Default(key.place, Objects.requireNonNull(terms.get(key))));
      }
    }
    return defaults;
  }

  /** The largest terms that stand twice in a meaning, though the sentence supplies one. */
  private List<Echo> echoes() {
    Map<Echo, Integer> counts = new LinkedHashMap<>();
    for (Lesson lesson : lessons) {
      Tree tree = lesson.tree();
      Set<String> supplied = new HashSet<>();
      for (int node = 0; node < tree.size(); node++) {
        if (lesson.holdsValue(node)) {
          supplied.add(tree.text(node));
        }
      }
      for (int node = 0; node < tree.size(); node++) {
        if (!lesson.holdsValue(node) && supplied.contains(tree.text(node))) {
          count(
              counts,
              new Echo(tree.place(node), tree.term(node).type(), Fragments.head(tree.term(node))));
          node = tree.end(node) - 1;
        }
      }
    }
    return atLeast(T.i("echo", 2), counts);
  }
}
