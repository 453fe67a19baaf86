package org.tandemnlp.learning.internal.template;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.repertoire.Affinities;
import org.tandemnlp.learning.internal.repertoire.Census;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.learning.internal.repertoire.Repertoire;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Default;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Echo;
import org.tandemnlp.learning.internal.template.Label.Move;
import org.tandemnlp.learning.internal.template.Label.Step;
import org.tandemnlp.learning.internal.template.Label.Test;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** The profiles, steps and roles of one model, each made once however many templates use it. */
final class Parts {
  private record StepKey(
      Move move,
      int profile,
      int cue,
      List<Integer> stems,
      @Nullable Test test,
      double boost,
      int hole,
      long salt) {
    StepKey(Step step) {
      this(
          step.move(),
          step.profile() == null ? -1 : step.profile().index(),
          step.cue().index(),
          step.stems(),
          step.test(),
          step.boost(),
          step.hole(),
          step.salt());
    }
  }

  private final Language language;
  private final Repertoire repertoire;
  private final Affinities affinities;
  private final Set<String> commonTraits = new HashSet<>();
  private final Map<String, Profile> profiles = new HashMap<>();
  private final Map<StepKey, Step> steps = new LinkedHashMap<>();
  private final Map<String, Integer> stems = new HashMap<>();
  private final Map<Long, Cue> cues = new HashMap<>();
  private int cueEntries;
  private final Set<String> silent;
  private final Map<String, Role> roles = new HashMap<>();
  private final Map<String, List<Term>> defaults = new HashMap<>();

  Parts(Language language, Repertoire repertoire, Affinities affinities) {
    this.language = language;
    this.repertoire = repertoire;
    this.affinities = affinities;
    silent = new HashSet<>(repertoire.silent());
    Set<String> shapes = new HashSet<>();
    Set<String> traits = new HashSet<>();
    for (Term fragment : repertoire.open()) {
      if (shapes.add(Fragments.shape(fragment))) {
        Profile.traits(fragment).stream()
            .distinct()
            .filter(t -> !traits.add(t))
            .forEach(commonTraits::add);
      }
    }
    for (Default silent : repertoire.defaults()) {
      defaults.computeIfAbsent(silent.place(), place -> new ArrayList<>()).add(silent.term());
    }
  }

  /** Whether rules share features, as they do unless the model is a plain weighted grammar. */
  boolean shared() {
    return !repertoire.open().isEmpty();
  }

  boolean canBeWhole(Term fragment) {
    return language.accepts(language.start(), fragment.type());
  }

  /** The parts of a fragment that are nearly always said. */
  List<Profile> triggered(Term fragment) {
    return Fragments.parts(fragment).stream()
        .filter(part -> !canBeWhole(part) && !silent.contains(Fragments.shape(part)))
        .map(this::profile)
        .toList();
  }

  Profile profile(Term fragment) {
    return profiles.computeIfAbsent(
        Fragments.shape(fragment),
        shape -> new Profile(profiles.size(), fragment, affinities, commonTraits));
  }

  /** The cue with these features. Its {@code always} and {@code edge} must decide the rest. */
  Cue cue(List<Name> always, @Nullable Name word, @Nullable Name edge, @Nullable Name window) {
    long key = edge == null ? 0 : edge.hash();
    for (Name name : always) {
      key = 31 * key + name.hash();
    }
    Cue cue = cues.computeIfAbsent(key, k -> new Cue(cueEntries, always, word, edge, window));
    cueEntries = Math.max(cueEntries, cue.index() + cue.entries());
    return cue;
  }

  Cue cue(Name... always) {
    return cue(List.of(always), null, null, null);
  }

  /** The numbers of some stems that a rule spells out. */
  List<Integer> numbers(List<String> spelled) {
    return spelled.stream().map(stem -> stems.computeIfAbsent(stem, s -> stems.size())).toList();
  }

  Step begin(@Nullable Profile profile, Cue cue) {
    return step(new Step(0, Move.BEGIN, profile, cue, List.of(), null, 1, 0, 0));
  }

  Step gap(@Nullable Profile profile, Cue cue, @Nullable Test test) {
    return step(new Step(0, Move.WORD, profile, cue, List.of(), test, 1, 0, 0));
  }

  Step word(@Nullable Profile profile, Cue cue, List<Integer> choices, double boost) {
    return step(new Step(0, Move.WORD, profile, cue, choices, null, boost, 0, 0));
  }

  /**
   * A step that takes an argument.
   *
   * @param byRole whether the argument's role alone says where it goes, as far as that matters
   */
  Step call(Cue cue, int hole, boolean byRole) {
    return step(new Step(0, Move.CALL, null, cue, List.of(), null, 1, hole, byRole ? 0 : hole + 1));
  }

  Step end(Cue cue, Name fragment) {
    return step(new Step(0, Move.END, null, cue, List.of(), null, 1, 0, fragment.hash()));
  }

  private Step step(Step like) {
    return steps.computeIfAbsent(new StepKey(like), key -> like.numbered(steps.size()));
  }

  Role root() {
    return role(Census.WHOLE, Census.WHOLE, language.start(), Set.of(), false);
  }

  /** The argument of the rule that only puts words around a value which is the whole meaning. */
  Role wholeValue() {
    return role(Role.WHOLE_VALUE, Role.WHOLE_VALUE, language.start(), Set.of(), false);
  }

  Role role(Production production, int slot, String type, Set<String> heads, boolean only) {
    String place = Fragments.place(production, slot);
    String operator = Fragments.head(Fragments.bare(production));
    return role(place, "under " + operator, type, heads, only);
  }

  Role role(String place, String operator, String type, Set<String> heads, boolean only) {
    return roles.computeIfAbsent(
        place + "\n" + type + "\n" + only + new TreeSet<>(heads),
        key -> {
          List<Template> omissions = new ArrayList<>(omissions(place, type));
          omissions.removeIf(omission -> heads.contains(omission.head()) != only);
          return new Role(
              roles.size(),
              type,
              Set.copyOf(heads),
              only,
              Census.place(place),
              Name.of(place),
              Name.of(operator),
              Name.of("a " + type + " is"),
              List.copyOf(omissions),
              shared());
        });
  }

  private List<Template> omissions(String place, String type) {
    List<Template> omissions = new ArrayList<>();
    for (Term term : defaults.getOrDefault(place, List.of())) {
      if (language.accepts(type, term.type())) {
        omissions.add(Template.unsaid(term, profile(term), language.canonical(term)));
      }
    }
    for (Echo echo : repertoire.echoes()) {
      if (echo.place().equals(place) && language.accepts(type, echo.type())) {
        omissions.add(
            Template.echo(
                echo.type(), echo.head(), new Profile("same " + echo.head(), affinities)));
      }
    }
    return omissions;
  }

  int cueEntries() {
    return cueEntries;
  }

  List<Step> steps() {
    return List.copyOf(steps.values());
  }

  Map<String, Integer> stems() {
    return stems;
  }

  List<Role> roles() {
    return roles.values().stream().sorted(Comparator.comparingInt(Role::index)).toList();
  }

  int profiles() {
    return profiles.size();
  }
}
