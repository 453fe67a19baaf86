package org.tandemnlp.spark;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.pipelines.internal.Parsing;
import org.xml.sax.SAXException;

/** Carries a user's aggregate to the executors, which cannot see the driver's files. */
final class Pipelines {
  private Pipelines() {}

  /** The descriptor, with all that it imports written into it. */
  static String inlined(Path file) {
    try {
      AnalysisEngineDescription stages =
          UIMAFramework.getXMLParser()
              .parseAnalysisEngineDescription(new XMLInputSource(file.toFile()));
      stages.resolveImports(UIMAFramework.newDefaultResourceManager());
      StringWriter xml = new StringWriter();
      stages.toXML(xml, /* aPreserveDelegateAnalysisEngineImports= */ false);
      return xml.toString();
    } catch (IOException | InvalidXMLException | SAXException e) {
      throw new InputException(file + ": is not a usable aggregate: " + Engine.causes(e), e);
    }
  }

  /** An engine for one thread, which needs the descriptor only as it starts. */
  static Parsing start(LoadedModel model, String name, @Nullable String descriptor) {
    try {
      Path file =
          descriptor == null
              ? null
              : Files.writeString(Files.createTempFile("tandem-pipeline", ".xml"), descriptor);
      try {
        return new Parsing(
            model, Parsing.Options.DEFAULT, new Parsing.Setup(file, name, List.of()));
      } finally {
        if (file != null) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
