package org.tandemnlp.transfer.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.tandemnlp.transfer.internal.grammar.BadRuleException;
import org.tandemnlp.transfer.internal.grammar.ElementaryTree;
import org.tandemnlp.transfer.internal.grammar.Node;
import org.tandemnlp.transfer.internal.grammar.TreePair;

/** The pairs of trees, by name. Pairs of one name are a family, and a word anchors them all. */
final class StructuralDictionary {
  private record Origin(ResourceFile file, ParserRuleContext rule, String name, PairDraft draft) {}

  private final TreeGrammar sources;
  private final TreeGrammar targets;
  private final Map<String, List<PairDraft>> families = new HashMap<>();
  private final List<Origin> origins = new ArrayList<>();
  private final Set<PairDraft> anchored = new HashSet<>();

  StructuralDictionary(
      ResourceFile file,
      ResourcesParser.StructuralDictionaryContext text,
      TreeGrammar sources,
      TreeGrammar targets) {
    this.sources = sources;
    this.targets = targets;
    for (ResourcesParser.StructureContext structure : text.structure()) {
      String name = structure.name().getText();
      List<PairDraft> family = families.computeIfAbsent(name, key -> new ArrayList<>());
      file.attempt(
          structure,
          () ->
              family.addAll(
                  read(
                      file,
                      structure.pair(),
                      "the pair " + name,
                      Notation.weight(structure.WEIGHT()))));
    }
  }

  /** The pair, or nothing if one of its trees has a fault that is reported already. */
  private List<PairDraft> read(
      ResourceFile file, ResourcesParser.PairContext pair, String name, double weight) {
    List<Node> source = sources.resolve(pair.node(0));
    List<Node> target = targets.resolve(pair.node(1));
    if (source == null || target == null) {
      return List.of();
    }
    PairDraft draft = new PairDraft(sources, targets, source, target, pair.link(), weight);
    origins.add(new Origin(file, pair, name, draft));
    return List.of(draft);
  }

  /** The pair that an entry writes out. */
  List<PairDraft> fragment(ResourceFile file, ResourcesParser.PairContext pair) {
    List<PairDraft> drafts = read(file, pair, "this fragment", 1);
    anchored.addAll(drafts);
    return drafts;
  }

  /** The family that an entry names. */
  List<PairDraft> family(String name) {
    List<PairDraft> family = families.get(name);
    if (family == null) {
      throw new BadRuleException(
          "the structural dictionary has no pair " + name + ". Add it, or name another after =.");
    }
    anchored.addAll(family);
    return family;
  }

  /** Reports the pairs that no derivation of a whole sentence can hold, whatever the features. */
  void reportUnreachable() {
    Set<String> offered = new HashSet<>();
    anchored.forEach(draft -> offered.add(draft.plain().fit()));
    Set<PairDraft> reached = reached();
    for (Origin origin : origins) {
      TreePair pair = origin.draft.plain();
      if (!anchored.contains(origin.draft)) {
        origin.file.warn(origin.rule, origin.name + " is unreachable: no word anchors it.");
      } else if (!reached.contains(origin.draft)) {
        origin.file.warn(
            origin.rule,
            origin.name
                + " is unreachable: nothing leads from the start to a link that takes "
                + pair.fit()
                + ".");
      }
      for (Map.Entry<Integer, TreePair.Site> site : pair.sites().entrySet()) {
        String fit = site.getValue().fit();
        if (pair.source().kind(site.getKey()) == Node.Kind.SUBSTITUTION && !offered.contains(fit)) {
          origin.file.warn(
              origin.rule,
              origin.name + " cannot be completed: no word anchors a pair for " + fit + ".");
        }
      }
    }
  }

  private Set<PairDraft> reached() {
    Set<String> starts = new HashSet<>();
    sources.starts().forEach(start -> starts.add(start.category(0)));
    Set<String> wanted = new HashSet<>();
    Set<PairDraft> reached = new HashSet<>();
    for (int before = -1; before < reached.size(); ) {
      before = reached.size();
      for (PairDraft draft : anchored) {
        ElementaryTree tree = draft.plain().source();
        boolean isStart = !tree.isAuxiliary() && starts.contains(tree.category(0));
        if ((isStart || wanted.contains(draft.plain().fit())) && reached.add(draft)) {
          draft.plain().sites().values().forEach(site -> wanted.add(site.fit()));
        }
      }
    }
    return reached;
  }
}
