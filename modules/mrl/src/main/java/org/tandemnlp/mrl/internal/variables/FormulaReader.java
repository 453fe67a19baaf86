package org.tandemnlp.mrl.internal.variables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.grammar.ContextFreeLanguage;
import org.tandemnlp.mrl.internal.variables.Formula.Application;
import org.tandemnlp.mrl.internal.variables.Formula.Constant;
import org.tandemnlp.mrl.internal.variables.Formula.Gap;
import org.tandemnlp.mrl.internal.variables.Formula.Variable;

/** Reads one text as a formula in which each name is one variable, whatever binds it. */
final class FormulaReader {
  private static final Pattern HOLE = Pattern.compile("<([1-9][0-9]{0,5}):([^<>]+)>");

  private final ContextFreeLanguage base;
  private final VariableNames names;
  private final Functors functors;
  private final Map<String, Integer> ids = new HashMap<>();
  private final Map<Integer, Gap> gaps = new HashMap<>();

  FormulaReader(ContextFreeLanguage base, VariableNames names, Functors functors) {
    this.base = base;
    this.functors = functors;
    this.names = names;
  }

  /** The variables that the text shares with its parent are the first names of the pool. */
  Formula read(String text, Sort sort, boolean holes) {
    names.pool().stream().limit(sort.arity()).forEach(this::idOf);
    Term term =
        holes
            ? base.parseFragment(HOLE.matcher(text).replaceAll(this::noteHole), sort.base())
            : parse(text, sort);
    return convert(term, sort.base());
  }

  private Term parse(String text, Sort sort) {
    try {
      return base.parse(text, sort.base());
    } catch (RejectedException asWritten) {
      try {
        return base.parse(
            sort.arity() == 0 ? names.respell(text, base.lexer()) : text, sort.base());
      } catch (RejectedException e) {
        throw asWritten;
      }
    }
  }

  /** A hole is written {@code <1:goal/2 A B>}, and the user's grammar knows only its type. */
  private String noteHole(MatchResult hole) {
    List<String> words = List.of(hole.group(2).strip().split(" +", -1));
    Sort sort = Sort.named(words.get(0));
    List<Integer> variables = words.stream().skip(1).map(this::idOf).distinct().toList();
    if (variables.size() != sort.arity()) {
      throw new RejectedException(
          hole.group() + " must name as many variables as its type has: " + sort.arity());
    }
    int index = Integer.parseInt(hole.group(1)) - 1;
    gaps.put(index, new Gap(index, sort, variables));
    return Matcher.quoteReplacement(new Term.Hole(index, sort.base()).toString());
  }

  private int idOf(String name) {
    return ids.computeIfAbsent(name, key -> ids.size());
  }

  private Formula convert(Term term, String wanted) {
    if (term instanceof Term.Hole hole) {
      return Objects.requireNonNull(gaps.get(hole.index()));
    }
    String token = Functors.tokenOf(term);
    String name = token == null ? null : names.nameIn(token);
    if (token != null && name != null) {
      return new Variable(idOf(name), wanted, token.substring(name.length()));
    }
    if (term instanceof Term.Literal literal) {
      return new Constant(literal);
    }
    Term.Node node = functors.specialize((Term.Node) term);
    requireNoVariable(node.production());
    if (isNeedlessBrackets(node, wanted)) {
      return convert(node.children().get(0), wanted);
    }
    return new Application(
        node.production(),
        IntStream.range(0, node.children().size())
            .mapToObj(i -> convert(node.children().get(i), node.slot(i).type()))
            .toList());
  }

  private void requireNoVariable(Production production) {
    for (String operator : production.operators()) {
      if (names.nameIn(operator) != null) {
        throw new RejectedException(
            "`"
                + operator
                + "` matches --variables, but is an operator; narrow the pattern, or give a grammar in which it is an argument");
      }
    }
  }

  /** A conjunction of one, as in Prolog's {@code not((a))}, is its conjunct. */
  private boolean isNeedlessBrackets(Term.Node node, String wanted) {
    return node.children().size() == 1
        && node.slot(0).unordered()
        && node.production().operators().isEmpty()
        && node.production().elements().get(0).equals(new Keyword("("))
        && !mayBeSeveral(node.children().get(0), node.production())
        && base.accepts(wanted, node.children().get(0).type());
  }

  /** A hole can stand for several conjuncts, so the brackets around it count. */
  private static boolean mayBeSeveral(Term term, Production brackets) {
    return term instanceof Term.Hole
        || (term instanceof Term.Node node
            && node.production().equals(brackets)
            && node.children().size() == 1
            && mayBeSeveral(node.children().get(0), brackets));
  }
}
