package org.tandemnlp.learning.internal.vectors;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Unpacker;

/** The English word vectors that the build has put in this jar, by {@link MiniLmTable}. */
public final class EnglishVectors {
  static final String RESOURCE = "english.vectors";

  private static @Nullable WordVectors loaded;

  private EnglishVectors() {}

  /** They are read once. */
  public static synchronized WordVectors get() {
    if (loaded == null) {
      try (InputStream in = EnglishVectors.class.getResourceAsStream(RESOURCE)) {
        if (in == null) {
          throw new InputException(
              "The English word vectors are missing from tandem-learning. Build it with Maven, or learn with --vectors none.");
        }
        loaded = WordVectors.read(new Unpacker(in.readAllBytes()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return loaded;
  }
}
