package org.tandemnlp.workbench.internal.teach;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the grammar makes of a meaning that is being typed.
 *
 * @param cause has the column
 * @param form the meaning as calls with arguments, if the page can show it so
 */
public record Verdict(String meaning, Kind kind, String cause, @Nullable List<Form.Call> form) {
  /** Whether the meaning can be taught. */
  public enum Kind {
    VALID,
    /** The grammar is inferred, and will grow to hold it. */
    NEW,
    REJECTED
  }
}
