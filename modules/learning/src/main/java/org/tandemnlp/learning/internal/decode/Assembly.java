package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Precedence;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.learning.internal.template.Template.Argument;
import org.tandemnlp.learning.internal.template.Template.Origin;
import org.tandemnlp.learning.internal.template.Templates;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;

/** Puts the fragments of a derivation together into a meaning. */
final class Assembly {
  private final Language language;
  private final Set<Precedence> precedences;

  Assembly(Templates templates) {
    language = templates.language();
    precedences = new HashSet<>(templates.repertoire().precedences());
  }

  /** Gives each use its term, and returns the whole; null if an echo has nothing to repeat. */
  @Nullable Term assemble(Use root) {
    List<Use> all = root.all();
    for (Use use : all) {
      if (use.template().origin() == Origin.ECHO) {
        Use original = original(use, all);
        if (original == null) {
          return null;
        }
        use.term = termOf(original);
      }
    }
    return termOf(root);
  }

  /** An echo repeats the first thing of its kind that the sentence says. */
  private @Nullable Use original(Use echo, List<Use> all) {
    for (Use use : all) {
      if (use.template().head().equals(echo.template().head())
          && language.accepts(echo.role().type(), use.template().type())
          && !use.isUnsaid()
          && use.all().stream().noneMatch(part -> part.template().origin() == Origin.ECHO)) {
        return use;
      }
    }
    return null;
  }

  private Term termOf(Use use) {
    if (use.term == null) {
      use.term = use.arguments.isEmpty() ? use.template().fragment() : fill(use);
    }
    return use.term;
  }

  private Term fill(Use use) {
    Template template = use.template();
    int list =
        template.origin() == Origin.OPEN && Fragments.isBare(template.fragment())
            ? ((Term.Node) template.fragment()).production().listSlot()
            : -1;
    List<List<Term>> holes = new ArrayList<>();
    template.automaton().arguments().forEach(argument -> holes.add(new ArrayList<>(1)));
    for (Use argument : use.arguments) {
      int hole = argument.hole == Use.UNKNOWN ? vacancy(use, argument, holes, list) : argument.hole;
      holes.get(hole).add(termOf(argument));
    }
    if (list < 0) {
      return template.fragment().fill(hole -> holes.get(hole.index()).get(0));
    }
    Term.Node node = (Term.Node) template.fragment();
    sort(holes.get(list), Fragments.place(node.production(), list));
    return new Term.Node(node.production(), holes.stream().flatMap(List::stream).toList());
  }

  private static int vacancy(Use parent, Use unsaid, List<List<Term>> holes, int list) {
    for (Argument argument : parent.template().automaton().arguments()) {
      if (argument.role().index() == unsaid.role().index()
          && (argument.hole() == list || holes.get(argument.hole()).isEmpty())) {
        return argument.hole();
      }
    }
    throw new IllegalStateException("an exit omits only what is missing");
  }

  /** Items keep the sentence's order, unless the examples always write them otherwise. */
  private void sort(List<Term> items, String place) {
    for (int next = 1; next < items.size(); next++) {
      for (int earlier = 0; earlier < next; earlier++) {
        if (precedes(items.get(next), items.get(earlier), place)) {
          items.add(earlier, items.remove(next));
          break;
        }
      }
    }
  }

  private boolean precedes(Term one, Term other, String place) {
    List<String> ones = Fragments.sorts(one);
    List<String> others = Fragments.sorts(other);
    for (int level = 0; level < ones.size(); level++) {
      if (precedences.contains(new Precedence(place, ones.get(level), others.get(level)))) {
        return true;
      }
      if (precedences.contains(new Precedence(place, others.get(level), ones.get(level)))) {
        return false;
      }
    }
    return false;
  }
}
