package org.tandemnlp.syntax.internal.sequence;

import java.util.Optional;

/** Finds the chunks of a sentence. It serves any number of threads. */
public sealed interface Chunking permits TagPatterns, WindowChunker {
  Chunked chunk(Tagged sentence);

  /** What can tag words that come without tags, if anything. */
  Optional<Tagger> tagger();
}
