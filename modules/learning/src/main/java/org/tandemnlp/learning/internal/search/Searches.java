package org.tandemnlp.learning.internal.search;

import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.Search;
import org.tandemnlp.learning.internal.feature.DecodingSettings;
import org.tandemnlp.learning.internal.feature.Setting;

/**
 * The searches that a model's settings give, from the narrowest to the widest.
 *
 * @param wary for when the narrow search finds nothing. If opening a rule adds weight, the narrow
 *     beam can follow parses that open ever more, and never close them
 */
public record Searches(Search narrow, Search wary, Search wide, Search exhaustive) {
  public static Searches of(DecodingSettings settings) {
    Search exhaustive =
        Search.exhaustive(settings.count(Setting.DEPTH), settings.count(Setting.WORK))
            .withDescent(settings.get(Setting.DESCENT));
    Search narrow =
        exhaustive
            .withBeam(Math.exp(settings.get(Setting.LOG_BEAM)))
            .withFloor(settings.get(Setting.EDGE_FLOOR));
    return new Searches(
        narrow,
        narrow.withOpenRulePenalty(Math.exp(settings.get(Setting.LOG_OPEN_RULE_PENALTY))),
        exhaustive.withBeam(Math.exp(settings.get(Setting.LOG_WIDE_BEAM))),
        exhaustive);
  }

  /** Whether a forest has derivations, and their sum has stayed within a double. */
  public static boolean isUsable(Forest forest) {
    return forest.sum() > 1e-290 && forest.sum() < 1e290;
  }
}
