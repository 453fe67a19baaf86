package org.tandemnlp.learning.internal.vectors;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.io.internal.Packer;

/**
 * Makes the {@link EnglishVectors} of the word embeddings of all-MiniLM-L6-v2 (Sentence
 * Transformers, Apache License 2.0). The build runs it, with the network on the class path. Only
 * the table at the network's input is used.
 */
public final class MiniLmTable {
  private static final String NETWORK = "/all-minilm-l6-v2-q.onnx";
  private static final String TOKENIZER = "/all-minilm-l6-v2-q-tokenizer.json";
  private static final int DIMENSIONS = 384;

  /** In ONNX's protocol buffer, a tensor's name comes just before the tag of its raw data. */
  private static final String TABLE = "embeddings.word_embeddings.weight_quantizedJ";

  /** The table starts within this many bytes. */
  private static final int HEAD = 1 << 20;

  private static final Pattern ENGLISH = Pattern.compile("(##)?[a-z0-9]+|[$%&+°€£@#]");

  private MiniLmTable() {}

  /** Writes the vectors under the folder of classes that the argument names. */
  public static void main(String[] arguments) throws IOException {
    Packer out = new Packer();
    read().write(out);
    String folder = MiniLmTable.class.getPackageName().replace('.', '/');
    AtomicFile.write(Path.of(arguments[0], folder, EnglishVectors.RESOURCE), out.toBytes());
  }

  private static WordVectors read() throws IOException {
    List<String> vocabulary = vocabulary();
    ByteBuffer table = table(vocabulary.size() * DIMENSIONS);
    List<String> words = new ArrayList<>();
    List<float[]> rows = new ArrayList<>();
    for (String word : vocabulary) {
      float[] row = new float[DIMENSIONS];
      for (int d = 0; d < DIMENSIONS; d++) {
        row[d] = Byte.toUnsignedInt(table.get());
      }
      if (ENGLISH.matcher(word).matches()) {
        words.add(word);
        rows.add(row);
      }
    }
    return Reduction.of(words, rows);
  }

  private static ByteBuffer table(int size) throws IOException {
    try (InputStream in = open(NETWORK)) {
      byte[] bytes = in.readNBytes(HEAD + size);
      int name = new String(bytes, 0, HEAD, StandardCharsets.ISO_8859_1).indexOf(TABLE);
      ByteBuffer table = ByteBuffer.wrap(bytes).position(Math.max(0, name) + TABLE.length());
      int length = 0;
      for (int shift = 0, next = -1; next < 0; shift += 7) {
        next = table.get();
        length |= (next & 0x7f) << shift;
      }
      if (name < 0 || length != size) {
        throw new IOException(NETWORK + " is not the network that was expected");
      }
      return table;
    }
  }

  private static List<String> vocabulary() throws IOException {
    try (JsonParser json = new JsonFactory().createParser(open(TOKENIZER))) {
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.START_OBJECT && "vocab".equals(json.currentName())) {
          SortedMap<Integer, String> byRow = new TreeMap<>();
          for (String word = json.nextFieldName(); word != null; word = json.nextFieldName()) {
            byRow.put(json.nextIntValue(-1), word);
          }
          return List.copyOf(byRow.values());
        }
      }
      throw new IOException(TOKENIZER + " has no vocabulary");
    }
  }

  private static InputStream open(String resource) throws IOException {
    InputStream in = MiniLmTable.class.getResourceAsStream(resource);
    if (in == null) {
      throw new IOException(resource + " is missing");
    }
    return in;
  }
}
