package org.tandemnlp.mrl.internal.brackets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.brackets.ArgumentPositions.Position;
import org.tandemnlp.mrl.internal.brackets.ArgumentPositions.Usage;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.GrammarBuilder;
import org.tandemnlp.mrl.internal.lexer.Brackets;
import org.tandemnlp.mrl.internal.lexer.TextLexer;

/** Infers a grammar from meanings: read the brackets, count, find the lists, give types. */
public final class GrammarInference {
  private static final Pattern QUERY = Pattern.compile("(?i)select\\s.*\\sfrom\\s");

  /** A word that heads long runs of more lengths than this is no operator with fixed arguments. */
  private static final int MOST_LENGTHS = 3;

  private GrammarInference() {}

  /**
   * Whether most of the meanings are operators with their arguments. They are not if the brackets
   * and commas make no tree, or if they are runs of words, as SQL's statements are.
   */
  public static boolean suits(List<String> meanings, Collection<String> unordered) {
    BracketReader reader = new BracketReader(meanings, unordered);
    int terms = 0;
    int broken = 0;
    Map<String, List<Integer>> runs = new HashMap<>();
    for (String meaning : meanings) {
      BracketTree tree =
          QUERY.matcher(meaning).lookingAt() ? null : reader.read(meaning).orElse(null);
      if (tree instanceof BracketTree.Branch run && run.form().open().isEmpty()) {
        runs.computeIfAbsent(run.form().head(), head -> new ArrayList<>())
            .add(run.arguments().size());
      } else if (tree != null) {
        terms++;
      } else if (!isBalanced(meaning)) {
        broken++;
      }
    }
    for (Map.Entry<String, List<Integer>> run : runs.entrySet()) {
      long lengths = run.getValue().stream().distinct().filter(length -> length > 2).count();
      terms += run.getKey().isEmpty() || lengths <= MOST_LENGTHS ? run.getValue().size() : 0;
    }
    return 2 * terms >= meanings.size() - broken;
  }

  private static boolean isBalanced(String meaning) {
    try {
      Brackets.check(meaning, new TextLexer(false).scan(meaning, false));
      return !meaning.isBlank();
    } catch (RejectedException e) {
      return false;
    }
  }

  /**
   * Malformed meanings are passed over, and the grammar rejects them.
   *
   * @param variables whether the meanings have any; a predicate of a variable is never a tag
   */
  public static Grammar infer(
      List<String> meanings,
      List<Map.Entry<String, String>> lexicon,
      Collection<String> unordered,
      boolean variables) {
    BracketReader reader = new BracketReader(meanings, unordered);
    List<BracketTree> trees =
        meanings.stream().flatMap(meaning -> reader.read(meaning).stream()).toList();
    List<Map.Entry<BracketTree, String>> entries =
        lexicon.stream()
            .flatMap(
                entry ->
                    reader
                        .read(entry.getKey())
                        .map(tree -> Map.entry(tree, entry.getValue()))
                        .stream())
            .toList();
    if (trees.isEmpty()) {
      return new GrammarBuilder().build("meaning");
    }
    ArgumentPositions observed = new ArgumentPositions(trees, entries);
    Map<BracketTree.Form, TaggedArguments> tagged =
        variables ? Map.of() : TaggedArguments.find(trees, unordered);
    for (List<Usage> family : observed.families()) {
      TaggedArguments tags = tagged.get(family.get(0).form.separatedBy(""));
      if (tags != null && family.get(family.size() - 1).positions.size() > tags.first()) {
        Usage list = observed.makeList(family, tags.first());
        list.least = 1;
        list.positions.get(tags.first()).tags = tags.order();
      } else if (unordered.contains(family.get(0).form.operator())) {
        observed.makeList(family, 0);
      }
    }
    // A new list makes more things alike, which can show further lists.
    SubstitutionClasses kinds = new SubstitutionClasses(observed);
    while (findLists(observed, kinds)) {
      kinds = new SubstitutionClasses(observed);
    }
    return new TypeAssignment(observed, kinds).grammar();
  }

  private static boolean findLists(ArgumentPositions observed, SubstitutionClasses kinds) {
    for (List<Usage> family : observed.families()) {
      int first = family.size() > 1 ? startOfList(family, kinds) : -1;
      if (first >= 0) {
        observed.makeList(family, first);
        return true;
      }
    }
    return false;
  }

  /** The argument from which on all are alike at every arity, or -1 if the extra ones are not. */
  private static int startOfList(List<Usage> family, SubstitutionClasses kinds) {
    List<Position> shortest = family.get(0).positions;
    int first = shortest.size() - 1;
    Set<Object> items = kinds.at(shortest.get(first));
    List<Set<Object>> rest = new ArrayList<>();
    for (Usage usage : family) {
      usage.positions.stream().skip(first).map(kinds::at).forEach(rest::add);
    }
    for (int before = -1; before != rest.size(); ) {
      before = rest.size();
      rest.stream().filter(seen -> !Collections.disjoint(seen, items)).forEach(items::addAll);
      rest.removeIf(items::containsAll);
    }
    if (!rest.isEmpty()) {
      return -1;
    }
    while (first > 0 && kinds.alike(shortest.get(first - 1), shortest.get(first))) {
      first--;
    }
    return first;
  }
}
