package org.tandemnlp.workbench.internal.server;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.workbench.internal.serving.Served;

/** The model that answers now. There is none before the first label has been learned. */
record Serving(Supplier<@Nullable Served> current, String usualLanguage) {
  Served get() {
    Served served = current.get();
    if (served == null) {
      throw new Refusal(503, "There is no model yet. Label a sentence, and one will be learned.");
    }
    return served;
  }

  /** Empty if there is no model. */
  String digest() {
    Served served = current.get();
    return served == null ? "" : served.model().digest();
  }

  String language() {
    Served served = current.get();
    return served == null ? usualLanguage : served.model().language();
  }
}
