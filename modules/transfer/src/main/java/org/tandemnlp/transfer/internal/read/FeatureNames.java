package org.tandemnlp.transfer.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.transfer.internal.feature.Features;

/** The features that a grammar mentions. They are not declared, so a lone one may be a slip. */
final class FeatureNames {
  /** Those that the stages themselves supply. */
  private static final Set<String> BUILT_IN = Set.of(Features.LEX, "kind", "previous", "next");

  private record Mention(ResourceFile file, ParserRuleContext name) {}

  private final Map<String, List<Mention>> mentions =
      new TreeMap<>(Map.of(Features.LEX, new ArrayList<>()));

  /** Parses a file and notes its features. Null after a syntax error. */
  <T extends ParseTree> @Nullable T parse(ResourceFile file, Function<ResourcesParser, T> rule) {
    T text = file.parse(rule);
    if (text != null) {
      collect(file, text);
    }
    return text;
  }

  private void collect(ResourceFile file, ParseTree tree) {
    if (tree instanceof ResourcesParser.NameContext name
        && (name.getParent() instanceof ResourcesParser.EquationContext
            || name.getParent() instanceof ResourcesParser.DeclarationContext)) {
      mentions
          .computeIfAbsent(name.getText(), key -> new ArrayList<>())
          .add(new Mention(file, name));
    }
    for (int i = 0; i < tree.getChildCount(); i++) {
      collect(file, tree.getChild(i));
    }
  }

  List<String> all() {
    return List.copyOf(mentions.keySet());
  }

  void reportLone() {
    mentions.forEach(
        (name, all) -> {
          if (all.size() == 1 && !BUILT_IN.contains(name)) {
            all.get(0)
                .file
                .warn(
                    all.get(0).name,
                    "nothing else mentions the feature " + name + ". Is it misspelt?");
          }
        });
  }
}
