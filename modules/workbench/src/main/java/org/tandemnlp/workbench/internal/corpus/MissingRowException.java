package org.tandemnlp.workbench.internal.corpus;

import org.tandemnlp.io.internal.InputException;

/** The row that an edit is about is no longer in the file. */
public final class MissingRowException extends InputException {
  private static final long serialVersionUID = 1L;

  MissingRowException(Example example) {
    super(
        "“"
            + example.sentence()
            + "” has been changed or removed elsewhere, so nothing was written. Look it up in the corpus.");
  }
}
