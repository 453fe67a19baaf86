package org.tandemnlp.pipelines.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.annotators.internal.Now;
import org.tandemnlp.io.internal.BadRowException;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.Row;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.TextFile;

/** Reads each file of a collection as its extension says, and turns what is wrong into failures. */
final class Documents {
  /** Small pieces keep the threads busy; but a CAS file should hold a whole document if it can. */
  private static final int TABLE_PIECE = 1 << 14;

  private static final int CAS_PIECE = 1 << 20;
  private static final int LONGEST_NAME = 250;

  /** What the sink throws is about the output, and must not be taken for a bad document. */
  private static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final RuntimeException reason;

    Halt(RuntimeException reason) {
      super(reason);
      this.reason = reason;
    }
  }

  private final Job job;
  private final Consumer<Item> sink;
  private final LongConsumer bytesRead;

  Documents(Job job, Consumer<Item> sink, LongConsumer bytesRead) {
    this.job = job;
    this.sink = sink;
    this.bytesRead = bytesRead;
  }

  void read(Sources.Source source) {
    try {
      if (source.problem() != null) {
        throw InputException.in(source.name(), source.problem());
      }
      // Java puts this character for the bytes of a name that it cannot decode.
      if (!job.format().isTable() && source.name().contains("\uFFFD")) {
        throw InputException.in(
            source.name(),
            "has a name that is not in UTF-8, so its result cannot be named. Rename it.");
      }
      if (!job.format().isTable()
          && String.valueOf(source.path().getFileName()).getBytes(UTF_8).length > LONGEST_NAME) {
        throw InputException.in(
            source.name(), "has too long a name to take an extension. Shorten it.");
      }
      switch (source.name().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT)) {
        case "csv", "tsv" -> readRows(source, false);
        case "jsonl", "ndjson" -> readRows(source, true);
        case "xmi" -> readXmi(source);
        case "conllu" ->
            readTwice(source, (lines, pieces) -> Conllu.read(lines, pieceLength(), pieces));
        case "json" -> {
          if (isJsonArray(source)) {
            readRows(source, true);
          } else {
            readText(source);
          }
        }
        default -> readText(source);
      }
    } catch (InputException e) {
      sink.accept(new Item.Failure(source.name(), 0, String.valueOf(e.getMessage())));
    } catch (Halt e) {
      throw e.reason;
    }
  }

  private boolean isJsonArray(Sources.Source source) {
    try (Lines lines = open(source, count -> {})) {
      return Table.isJsonArray(lines);
    }
  }

  private void readText(Sources.Source source) {
    readTwice(
        source,
        (lines, pieces) -> PlainText.read(lines, pieceLength(), job.oneSentencePerLine(), pieces));
  }

  private int pieceLength() {
    return job.format().isTable() ? TABLE_PIECE : CAS_PIECE;
  }

  private void emit(Item item) {
    try {
      sink.accept(item);
    } catch (RuntimeException e) {
      throw new Halt(e);
    }
  }

  /** A dry run first, so that a document with a fault far into it gives no results at all. */
  private void readTwice(Sources.Source source, BiConsumer<Lines, Consumer<Item>> reader) {
    try (Lines lines = open(source, count -> {})) {
      reader.accept(lines, piece -> {});
    }
    try (Lines lines = open(source, bytesRead)) {
      reader.accept(lines, this::emit);
    }
  }

  private void readXmi(Sources.Source source) {
    emit(Item.Piece.of(source.name(), 0, 1, true, jcas -> Xmi.read(source, job, jcas)));
    bytesRead.accept(source.size());
  }

  private void readRows(Sources.Source source, boolean json) {
    try (Table table =
        Table.open(
            open(source, bytesRead),
            List.of(job.column()),
            "Name the column of the text with --column.")) {
      while (true) {
        try {
          Row row = table.next();
          if (row == null) {
            return;
          }
          emit(item(row, json));
        } catch (BadRowException e) {
          emit(new Item.Failure(source.name() + ":" + e.line(), 0, String.valueOf(e.getMessage())));
        } catch (InputException e) {
          throw new InputException(e.getMessage() + " The rest of the file was not read.", e);
        }
      }
    }
  }

  private Item item(Row row, boolean json) {
    String name = row.source() + ":" + row.line();
    if (json && !row.has(job.column())) {
      return new Item.Failure(
          name,
          0,
          name
              + ": has no field \""
              + job.column()
              + "\", only "
              + row.columns()
              + ". Name the field of the text with --column.");
    }
    String id = row.get("id");
    LocalDateTime now;
    try {
      now = Now.of(row);
    } catch (InputException e) {
      return new Item.Failure(name, 0, String.valueOf(e.getMessage()));
    }
    Consumer<JCas> text = PlainText.content(row.get(job.column()), job.oneSentencePerLine());
    return new Item.Piece(
        name,
        id.isEmpty() ? null : id,
        0,
        row.source() + "/" + row.line(),
        now == null ? text : text.andThen(jcas -> Now.mark(jcas, 0, 0, now)));
  }

  private Lines open(Sources.Source source, LongConsumer counter) {
    InputStream counted =
        new FilterInputStream(TextFile.open(source.path())) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            counter.accept(Math.max(0, count));
            return count;
          }
        };
    return TextFile.lines(counted, source.name(), job.encoding());
  }
}
