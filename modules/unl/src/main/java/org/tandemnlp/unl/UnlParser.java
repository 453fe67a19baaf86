package org.tandemnlp.unl;

import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.type.unl.UnlGraph;
import org.tandemnlp.unl.internal.graph.Document;
import org.tandemnlp.unl.internal.graph.DocumentReader;
import org.tandemnlp.unl.internal.graph.GraphReader;
import org.tandemnlp.unl.internal.graph.Syntax.Mistake;

/** Marks the graphs of a text that is a UNL document, or that has one graph on each line. */
@ResourceMetaData(name = "Tandem UNL Parser")
@TypeCapability(outputs = {"org.tandemnlp.type.unl.UnlGraph"})
public final class UnlParser extends Annotator {
  private static final Pattern LINE = Pattern.compile("\\S[^\\r\\n]*");

  static List<MatchResult> lines(JCas jcas) {
    return LINE.matcher(Objects.requireNonNullElse(jcas.getDocumentText(), "")).results().toList();
  }

  @Override
  public void process(JCas jcas) {
    List<MatchResult> lines = lines(jcas);
    if (lines.isEmpty() || !DocumentReader.opens(lines.get(0).group())) {
      lines.forEach(line -> markLine(new UnlGraph(jcas, line.start(), line.end())));
      return;
    }
    for (Document.Sentence sentence :
        DocumentReader.read(jcas.getDocumentText(), "document").sentences()) {
      UnlGraph graph = new UnlGraph(jcas, sentence.begin(), sentence.end());
      sentence
          .text("unl")
          .ifPresentOrElse(
              text -> graph.setValue(text.replace('\n', ' ')),
              () -> graph.setProblem("the sentence has no {unl}."));
      graph.addToIndexes();
    }
  }

  private static void markLine(UnlGraph graph) {
    try {
      graph.setValue(GraphReader.read(graph.getCoveredText()).toString());
    } catch (Mistake e) {
      graph.setProblem(e.problem());
    }
    graph.addToIndexes();
  }
}
