package org.tandemnlp.unl.internal.engine;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An affixation rule. In {@code FLX(FEM&PLR:="o">"as")} the group is FLX; {@code pl:="feet"} is a
 * group of its own with no tags.
 *
 * @param change null if the form does not exist
 * @param spelling the actions as written, by which conditions compare rules
 */
public record Inflection(
    String group,
    List<String> tags,
    List<String> without,
    @Nullable UnaryOperator<String> change,
    String spelling) {

  boolean fits(Predicate<String> has) {
    return tags.stream().allMatch(has) && without.stream().noneMatch(has);
  }

  int specificity() {
    return tags.size() + without.size();
  }
}
