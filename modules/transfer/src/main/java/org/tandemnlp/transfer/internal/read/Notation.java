package org.tandemnlp.transfer.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.feature.Value;
import org.tandemnlp.transfer.internal.grammar.BadRuleException;
import org.tandemnlp.transfer.internal.grammar.Equation;

/** Reads the pieces that all the files share: words, weights, features and restrictions. */
final class Notation {
  private Notation() {}

  static String word(ResourcesParser.WordContext word) {
    return word.STRING() != null
        ? unquote(word.getText())
        : word.getText().substring(word.HASHED() != null ? 1 : 0);
  }

  static List<String> words(List<ResourcesParser.WordContext> words) {
    return words.stream().map(Notation::word).toList();
  }

  static String unquote(String string) {
    return Typography.plain(string.substring(1, string.length() - 1));
  }

  static String address(ResourcesParser.AddressContext address) {
    return address.getText().substring(address.REFERENCE() != null ? 1 : 0);
  }

  static double weight(@Nullable TerminalNode written) {
    double weight = written == null ? 1 : Double.parseDouble(written.getText().substring(1));
    if (weight < 0.001 || weight > 1000) {
      throw new BadRuleException("a weight must be from 0.001 to 1000.");
    }
    return weight;
  }

  static Equation lemma(String word) {
    return Equation.top(Features.LEX, Value.of(word));
  }

  static List<Equation> constraints(List<ResourcesParser.ConstraintContext> constraints) {
    List<Equation> equations = new ArrayList<>();
    for (ResourcesParser.ConstraintContext constraint : constraints) {
      ResourcesParser.RestrictionContext restriction = constraint.restriction();
      if (restriction == null) {
        equations.addAll(equations(constraint.features()));
      } else {
        boolean negated = restriction.op.getText().equals("!=");
        equations.add(Equation.top(Features.LEX, new Value(words(restriction.word()), negated)));
      }
    }
    return equations;
  }

  private static List<Equation> equations(ResourcesParser.FeaturesContext features) {
    String side = features.side == null ? "t" : features.side.getText();
    if (!Set.of("t", "b", "l").contains(side)) {
      throw new BadRuleException(
          "'" + side + "' is neither t (top) nor b (bottom). Is an = missing?");
    }
    List<Equation> equations = new ArrayList<>();
    for (ResourcesParser.EquationContext equation : features.equation()) {
      for (ResourcesParser.NameContext name : equation.name()) {
        equations.add(
            new Equation(!side.equals("t"), name.getText(), term(equation, name.getText())));
      }
    }
    return equations;
  }

  private static Equation.Term term(ResourcesParser.EquationContext equation, String feature) {
    if (equation.op == null) {
      return new Equation.Constant(
          equation.sign == null ? Value.ANY : Value.of(equation.sign.getText()));
    }
    boolean negated = equation.op.getText().equals("!=");
    if (equation.atom().isEmpty()) {
      if (negated) {
        throw new BadRuleException("!= takes values, not a variable or a node.");
      }
      String name = equation.getStop().getText().substring(1);
      return equation.VARIABLE() != null
          ? new Equation.Variable(name)
          : new Equation.Reference(name);
    }
    List<String> atoms = new ArrayList<>();
    for (ResourcesParser.AtomContext atom : equation.atom()) {
      if (atom.word() != null && atom.word().STRING() != null && !feature.equals(Features.LEX)) {
        throw new BadRuleException("only lex may have a quoted value. Remove the quotes.");
      }
      atoms.add(atom.word() == null ? atom.getText() : word(atom.word()));
    }
    return new Equation.Constant(new Value(atoms, negated));
  }

  /** The features of a word, which can only be values. */
  static Features features(ResourcesParser.@Nullable FeaturesContext written) {
    Map<String, Value> values = new HashMap<>();
    for (Equation equation : written == null ? List.<Equation>of() : equations(written)) {
      if (!(equation.term() instanceof Equation.Constant constant) || constant.value().isAny()) {
        throw new BadRuleException("give " + equation.feature() + " a value here, as in num=sg.");
      }
      values.put(equation.feature(), constant.value());
    }
    return new Features(values);
  }
}
