package org.tandemnlp.learning.internal.template;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.repertoire.Census;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.feature.T;
import org.tandemnlp.learning.internal.repertoire.Affinities;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.learning.internal.repertoire.Repertoire;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Default;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Echo;
import org.tandemnlp.learning.internal.template.Label.Cue;
import org.tandemnlp.learning.internal.template.Label.Move;
import org.tandemnlp.learning.internal.template.Label.Step;
import org.tandemnlp.learning.internal.template.Template.Origin;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** The profiles, steps and roles of one model, each made once however many templates use it. */
final class Parts {
  private final Language language;
  private final Repertoire repertoire;
  private final Affinities affinities;
  private final Set<String> commonTraits = new HashSet<>();
  private final Map<String, Profile> profiles = new HashMap<>();
  private final Map<Long, Step> steps = new HashMap<>();
  private final Map<String, Role> roles = new HashMap<>();
  private final Map<String, List<Term>> defaults = new HashMap<>();

  Parts(Language language, Repertoire repertoire, Affinities affinities) {
    this.language = language;
    this.repertoire = repertoire;
    this.affinities = affinities;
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
    List<Profile> said = new ArrayList<>();
    for (Term part : affinities.index(Fragments.shape(fragment)) >= 0 ? List.of(fragment) : fragment.nodes()) {
      Term top = Fragments.top(part, child -> false);
      if (!(part instanceof Term.Hole) && !(canBeWhole(part) && T.b("wholesilent", 1)) && !repertoire.silent().contains(Fragments.shape(top))) {
        said.add(profile(top));
      }
    }
    return said;
  }

  Profile profile(Term fragment) {
    return profiles.computeIfAbsent(
        Fragments.shape(fragment), shape -> new Profile(profiles.size(), fragment, affinities, commonTraits));
  }

  Profile profile(Echo echo) {
    return profiles.computeIfAbsent(
        " echo " + echo.head(), k -> new Profile(profiles.size(), "same " + echo.head(), affinities));
  }

  Step begin(Name key, Cue cue) {
    return step(key, Move.BEGIN, cue, 0, 0);
  }

  Step word(Name key, @Nullable Profile taker, Cue cue, Label.Test test, double bonus) {
 return steps.computeIfAbsent(key.hash() + Move.WORD.ordinal(), k -> new Step(steps.size(), Move.WORD, taker, cue, test, bonus, 0, 0)); }

  /**
   * A step that takes an argument.
   *
   * @param byRole whether the argument's role alone says where it goes, as far as that matters
   */
  Step call(Name key, Cue cue, int hole, boolean byRole) {
    return step(key.and("into " + hole), Move.CALL, cue, hole, byRole ? 0 : hole + 1);
  }

  Step end(Name key, Cue cue) {
    return step(key, Move.END, cue, 0, key.hash());
  }

  private Step step(
      Name key, Move move, Cue cue, int hole, long salt) {
    return steps.computeIfAbsent(
        key.hash() + move.ordinal(),
        k -> new Step(steps.size(), move, null, cue, Label.Test.ANY, 0, hole, salt));
  }

  Role root() {
    return role(Census.WHOLE, Census.WHOLE, language.start(), Set.of(), false);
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
              Census.place(place), Name.of(place),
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
        omissions.add(
            Template.closed(Origin.DEFAULT, term, profile(term), language.canonical(term)));
      }
    }
    for (Echo echo : repertoire.echoes()) {
      if (echo.place().equals(place) && language.accepts(type, echo.type())) {
        omissions.add(Template.echo(echo.type(), echo.head(), profile(echo)));
      }
    }
    return omissions;
  }

  int steps() {
    return steps.size();
  }

  List<Role> roles() { return roles.values().stream().sorted(Comparator.comparingInt(Role::index)).toList(); }

 int profiles() { return profiles.size(); }
}
