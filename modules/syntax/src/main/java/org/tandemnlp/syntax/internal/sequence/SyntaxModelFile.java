package org.tandemnlp.syntax.internal.sequence;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.tandemnlp.io.internal.Envelope;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Unpacker;

/** Opens the file of a parser's or a chunker's model. */
public final class SyntaxModelFile {
  private SyntaxModelFile() {}

  public static <T> T read(String location, Envelope.Format format, Function<Unpacker, T> reader) {
    byte[] content;
    try (InputStream stream = TextFile.open(location)) {
      content = Envelope.open(Envelope.read(stream, location, format), location, format);
    } catch (IOException e) {
      throw new InputException(location + ": cannot be read: " + e.getMessage(), e);
    }
    try {
      return reader.apply(new Unpacker(content));
    } catch (RuntimeException e) {
      throw Envelope.damaged(location, "its content makes no sense", e);
    }
  }
}
