package org.tandemnlp.learning.internal.template;

import java.util.List;
import java.util.Set;
import org.tandemnlp.learning.internal.feature.Features;
import org.tandemnlp.learning.internal.feature.Name;

/**
 * A kind of argument: a slot of the formal grammar, or some of the items of a list. Rules whose
 * arguments are alike share a role, and with it their work in the chart.
 *
 * @param index its number among the roles of a model
 * @param heads the only heads that it takes, or else the only ones that it does not
 * @param omissions what can fill it with no word
 * @param shared whether the choice of a filler has features; it has none in a plain weighted
 *     grammar
 */
public record Role(
    int index,
    String type,
    Set<String> heads,
    boolean only,
    String place,
    Name name,
    Name operator,
    Name typeName,
    List<Template> omissions,
    boolean shared) {

  static final String WHOLE_VALUE = "a value that is the whole meaning";

  boolean takesOnlyValues() {
    return place.endsWith(WHOLE_VALUE);
  }

  public boolean admits(String head) {
    return heads.contains(head) == only;
  }

  /** The features of filling it. */
  public void takes(Template child, Scene scene, Features features) {
    if (shared) {
      Profile profile = child.profile();
      if (child.origin() != Template.Origin.ECHO) {
        features.add(Priors.USUAL, Name.ALWAYS, profile.chance(scene, place));
      }
      features.add(name, child.profile().name(), 1);
      features.add(operator, child.headName(), 1);
      features.add(name, child.typeName(), 1);
      features.add(typeName, child.profile().name(), 1);
    }
  }
}
