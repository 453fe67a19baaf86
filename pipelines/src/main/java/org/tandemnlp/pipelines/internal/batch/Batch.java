package org.tandemnlp.pipelines.internal.batch;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.DocumentAnnotation;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.PipelineException;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.learning.internal.train.Progress;
import org.tandemnlp.pipelines.internal.Parsing;

/**
 * Parses a collection. One thread reads items and writes their results in the same order, while a
 * few at a time are with the workers; so memory is bounded, and the output is the same for any
 * number of threads.
 */
public final class Batch {
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and handed on once.
  private record Done(Item item, byte[] bytes, Totals totals) {}

  /** Those of UIMA's own document annotation: sofa, begin, end and language. */
  private static final int PLAIN_FEATURES = 4;

  private final Job job;
  private final Parsing parsing;
  private final Output output;
  private final ExecutorService workers;
  private final Deque<CompletableFuture<Done>> waiting = new ArrayDeque<>();
  private long items;
  private long bytesRead;

  private Batch(Job job, Parsing parsing, Output output) {
    this.job = job;
    this.parsing = parsing;
    this.output = output;
    workers = Executors.newFixedThreadPool(parsing.isSingle() ? 1 : job.threads());
  }

  /** Returns the counts of the whole collection, those of any run that it resumes included. */
  @SuppressWarnings("try") // It is closed early where all goes well.
  public static Totals run(Job job, LoadedModel model, Parsing.Options options, Progress progress) {
    Sources sources = new Sources(job.in(), job.out());
    Sources.Summary summary = sources.summary();
    Parsing parsing =
        new Parsing(
            model, options, new Parsing.Setup(job.pipeline(), job.modelName(), summary.types()));
    Checkpoint fresh =
        new Checkpoint(
            Checkpoint.VERSION,
            Checkpoint.checksum(parsing.signature() + job.signature()),
            summary.signature(),
            0,
            0,
            Totals.NONE,
            false);
    try (parsing) {
      Optional<Totals> finished = Output.finished(job, fresh);
      if (finished.isPresent()) {
        return finished.get();
      }
      try (Output output = Output.open(job, fresh)) {
        if (!job.format().isTable()) {
          output.write("TypeSystem.xml", Xmi.write(parsing.types()));
        }
        new Batch(job, parsing, output).process(sources, summary.bytes(), progress);
        // A run is not finished until the user's writers are.
        parsing.close();
        return output.finish();
      }
    } catch (IOException e) {
      throw unwritable(job, e);
    }
  }

  private static InputException unwritable(Job job, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InputException(
        job.out()
            + ": cannot be written: "
            + reason
            + ". Put that right, then repeat the call with --resume.",
        cause);
  }

  private void process(Sources sources, long bytes, Progress progress) {
    try {
      sources.forEach(
          new Documents(
                  job,
                  this::submit,
                  count -> {
                    bytesRead += count;
                    progress.at(bytesRead, bytes);
                  })
              ::read);
      while (!waiting.isEmpty()) {
        writeNext();
      }
    } finally {
      workers.shutdownNow();
    }
  }

  private void submit(Item item) {
    if (items < output.resumed()
        && !output.cutsByLayout()
        && !job.oneSentencePerLine()
        && item instanceof Item.Piece piece
        && piece.file().contains("/part-")
        && !piece.document().endsWith(".conllu")) {
      // Its pieces were cut elsewhere, so to go on would lose or repeat sentences.
      throw new PipelineException(
          job.out()
              + ": an earlier Tandem began this run, and cut "
              + piece.document()
              + " into other sentences. Start again in an empty folder.");
    }
    if (++items > output.resumed()) {
      waiting.add(CompletableFuture.supplyAsync(() -> work(item), workers));
      if (waiting.size() > (job.format().isTable() ? 8 : 2) * job.threads()) {
        writeNext();
      }
    }
  }

  private void writeNext() {
    try {
      Done done = waiting.remove().join();
      output.add(done.item(), done.bytes(), done.totals());
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof PipelineException cause ? cause : e;
    } catch (IOException e) {
      throw unwritable(job, e);
    }
  }

  private Done work(Item item) {
    if (!(item instanceof Item.Piece piece)) {
      return failed((Item.Failure) item);
    }
    try {
      return parsing.run(jcas -> fill(piece, jcas), jcas -> render(piece, jcas));
    } catch (PipelineException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      String error =
          e instanceof InputException ? String.valueOf(e.getMessage()) : Engine.causes(e);
      return failed(new Item.Failure(piece.document(), piece.offset(), error));
    }
  }

  private static void fill(Item.Piece piece, JCas jcas) {
    piece.content().accept(jcas);
    // DKPro's writers need this. The fragment is RFC 5147's, and places a part in its document.
    if (jcas.select(DocumentMetaData.class).isEmpty()) {
      DocumentMetaData about = metaData(jcas);
      about.setDocumentId(piece.document());
      about.setDocumentTitle(piece.id());
      about.setDocumentUri(
          piece.offset() == 0 ? null : piece.document() + "#char=" + piece.offset());
    }
  }

  /** DKPro's own way deletes the document's annotation, which may hold a user's features. */
  private static DocumentMetaData metaData(JCas jcas) {
    DocumentAnnotation old = (DocumentAnnotation) jcas.getDocumentAnnotationFs();
    if (old.getType().getNumberOfFeatures() == PLAIN_FEATURES
        && old.getType().getName().equals(CAS.TYPE_NAME_DOCUMENT_ANNOTATION)) {
      return DocumentMetaData.create(jcas);
    }
    DocumentMetaData about = new DocumentMetaData(jcas, old.getBegin(), old.getEnd());
    about.setLanguage(old.getLanguage());
    about.addToIndexes();
    return about;
  }

  private Done render(Item.Piece piece, JCas jcas) {
    List<Result> results = Result.in(jcas, job.modelName());
    // The white space at the end of a long document is no empty document.
    if (piece.offset() > 0 && results.get(0).end() == 0) {
      results = List.of();
    }
    return new Done(
        piece,
        Rendering.of(job, piece, results, jcas, output.hasTrees()),
        Totals.of(piece, results));
  }

  private static Done failed(Item.Failure failure) {
    return new Done(failure, Rendering.of(failure), Totals.FAILURE);
  }
}
