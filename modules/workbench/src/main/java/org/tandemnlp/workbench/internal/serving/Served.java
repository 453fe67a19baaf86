package org.tandemnlp.workbench.internal.serving;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.Saying;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.learning.internal.model.RuleListing;
import org.tandemnlp.pipelines.internal.Parsing;
import org.tandemnlp.pipelines.internal.Speaking;

/** A model with its engines, for any number of threads. A request uses one from start to end. */
public final class Served {
  /** Each combination of settings has engines of its own, and only the latest are kept. */
  private static final int MOST_SETTINGS = 16;

  private final LoadedModel model;
  private final int maxSentenceLength;
  private final @Nullable Path pipeline;
  private final Speaking speaking;
  private final Map<Parsing.Options, Parsing> parsers = new LinkedHashMap<>(16, 0.75f, true);
  private @Nullable List<RuleListing.Entry> rules;
  private @Nullable RuleBook ruleBook;

  /** The pipeline is a user's aggregate, or null for the model's own stages. */
  public Served(LoadedModel model, int maxSentenceLength, @Nullable Path pipeline) {
    this.model = model;
    this.maxSentenceLength = maxSentenceLength;
    this.pipeline = pipeline;
    speaking = new Speaking(model);
    // A model that cannot run should show now, and not at the first request.
    if (parsing().isSingle()) {
      close();
      throw new InputException(
          pipeline
              + ": has multipleDeploymentAllowed false, and a server needs an instance for each setting and model. Take out the stage that demands it, or use batch.");
    }
  }

  public LoadedModel model() {
    return model;
  }

  public Parsing parsing() {
    return parsing(1, 0, false);
  }

  public synchronized Parsing parsing(int best, double minConfidence, boolean explain) {
    Parsing parsing =
        parsers.computeIfAbsent(
            new Parsing.Options(best, minConfidence, maxSentenceLength, explain),
            options -> new Parsing(model, options, pipeline));
    if (parsers.size() > MOST_SETTINGS) {
      Iterator<Parsing> oldest = parsers.values().iterator();
      oldest.next().close();
      oldest.remove();
    }
    return parsing;
  }

  /** Lets the stages finish. Requests that are under way still get their answers. */
  public synchronized void close() {
    parsers.values().forEach(Parsing::close);
  }

  public Saying say(String meaning) {
    return speaking.say(Typography.formalLines(meaning));
  }

  synchronized RuleBook ruleBook() {
    if (ruleBook == null) {
      ruleBook = new RuleBook(model);
    }
    return ruleBook;
  }

  public synchronized List<RuleListing.Entry> rules() {
    if (rules == null) {
      rules = RuleListing.entries(model.model());
    }
    return rules;
  }
}
