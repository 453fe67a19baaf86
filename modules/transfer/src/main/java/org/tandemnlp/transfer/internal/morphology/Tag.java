package org.tandemnlp.transfer.internal.morphology;

import java.util.regex.Pattern;
import org.tandemnlp.transfer.internal.feature.Features;

/** What the tags of the Portuguese dictionary that match a pattern mean for one category. */
public record Tag(String category, Pattern pattern, Features features, double weight) {}
