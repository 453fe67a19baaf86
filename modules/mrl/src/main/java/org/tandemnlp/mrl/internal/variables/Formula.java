package org.tandemnlp.mrl.internal.variables;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** A tree of the user's grammar in which variables are numbers, so that none can hide another. */
sealed interface Formula {
  default List<Formula> arguments() {
    return List.of();
  }

  /** A production of the user's grammar with its arguments. */
  record Application(Production production, List<Formula> arguments) implements Formula {
    public Application {
      arguments = List.copyOf(arguments);
    }

    Slot slot(int argument) {
      return production.slots().get(production.slotOf(argument, arguments.size()));
    }

    /** What the place of an argument is called, whatever the types. */
    String place(int argument) {
      return production.shape() + " #" + (production.slotOf(argument, arguments.size()) + 1);
    }

    /** Whether it is just an unordered list, as a conjunction is. */
    boolean isConnective() {
      return production.slots().size() == 1 && slot(0).list() && slot(0).unordered();
    }

    Application map(IntFunction<Formula> argument) {
      return new Application(
          production, IntStream.range(0, arguments.size()).mapToObj(argument).toList());
    }
  }

  /** A token of a class that is no variable. */
  record Constant(Term.Literal literal) implements Formula {}

  /**
   * One occurrence of a variable.
   *
   * @param type the type that its place wants, which limits the names that it can have
   * @param suffix what follows the name in its token, as {@code :e} does in {@code $0:e}
   */
  record Variable(int id, String type, String suffix) implements Formula {
    /** Printing needs only the text of a literal, so one production serves all. */
    private static final Production TOKEN =
        new Production(-1, "", List.of(new Element.TokenClass("")), false);

    static boolean isToken(Term.Literal literal) {
      return literal.production().equals(TOKEN);
    }

    Variable withId(int other) {
      return new Variable(other, type, suffix);
    }
  }

  /** The place of an argument, with the variables that the argument shares with the rest. */
  record Gap(int index, Sort sort, List<Integer> variables) implements Formula {}

  /** This formula and all that are in it, parents first. */
  default List<Formula> parts() {
    List<Formula> parts = new ArrayList<>();
    collect(this, parts);
    return parts;
  }

  private static void collect(Formula formula, List<Formula> parts) {
    parts.add(formula);
    formula.arguments().forEach(argument -> collect(argument, parts));
  }

  /** The variables, once for each occurrence, as they are written. */
  default List<Integer> occurrences() {
    List<Integer> ids = new ArrayList<>();
    for (Formula part : parts()) {
      if (part instanceof Variable variable) {
        ids.add(variable.id());
      } else if (part instanceof Gap gap) {
        ids.addAll(gap.variables());
      }
    }
    return ids;
  }

  default Formula renumber(IntUnaryOperator number) {
    if (this instanceof Application application) {
      return application.map(i -> arguments().get(i).renumber(number));
    }
    if (this instanceof Gap gap) {
      return new Gap(
          gap.index(), gap.sort(), gap.variables().stream().map(number::applyAsInt).toList());
    }
    return this instanceof Variable variable
        ? variable.withId(number.applyAsInt(variable.id()))
        : this;
  }

  /** The tree of the user's grammar that has these names, to be printed. */
  default Term named(IntFunction<String> name) {
    if (this instanceof Application application) {
      return new Term.Node(
          application.production(), arguments().stream().map(part -> part.named(name)).toList());
    }
    if (this instanceof Variable variable) {
      return new Term.Literal(Variable.TOKEN, name.apply(variable.id()) + variable.suffix());
    }
    if (this instanceof Gap gap) {
      StringJoiner type = new StringJoiner(" ").add(gap.sort().name());
      gap.variables().forEach(id -> type.add(name.apply(id)));
      return new Term.Hole(gap.index(), type.toString());
    }
    return ((Constant) this).literal();
  }
}
