package org.tandemnlp.workbench.internal.teach;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.pipelines.internal.LearningSettings;

/**
 * How the corpus is to be learned.
 *
 * @param out where each new model is saved; null if it is not
 * @param now the time of the sentences that have none; null for the present
 * @param irrelevant more sentences that mean nothing, which the page does not show
 * @param faults hears of a failure that bad input does not explain
 */
public record Plan(
    LearningSettings settings,
    @Nullable Path out,
    @Nullable LocalDateTime now,
    List<Pair> irrelevant,
    Consumer<Throwable> faults) {}
