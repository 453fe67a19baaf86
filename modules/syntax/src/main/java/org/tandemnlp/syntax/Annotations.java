package org.tandemnlp.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Typography;

/** What the parser and the chunker both read from a CAS and write to it. */
final class Annotations {
  private Annotations() {}

  /** The tokens of each sentence that has some. */
  static List<List<Token>> sentences(JCas jcas, String stage) {
    Document document = new Document(jcas, "en");
    List<Sentence> sentences = document.sentences(stage);
    if (document.tokens().all().isEmpty()
        && sentences.stream().anyMatch(s -> !s.getCoveredText().isBlank())) {
      throw new InputException(
          stage + " found no Token annotations. Put a Tokenizer before it in the pipeline.");
    }
    return sentences.stream()
        .map(sentence -> document.tokens().within(sentence.getBegin(), sentence.getEnd()))
        .filter(tokens -> !tokens.isEmpty())
        .toList();
  }

  static List<String> words(List<Token> tokens) {
    return tokens.stream().map(token -> Typography.plain(token.getText())).toList();
  }

  static void tag(Token token, String tag, JCas jcas) {
    if (token.getPos() != null) {
      token.getPos().removeFromIndexes();
    }
    POS pos = new POS(jcas, token.getBegin(), token.getEnd());
    pos.setPosValue(tag);
    pos.addToIndexes();
    token.setPos(pos);
  }

  /** Indexes an annotation over some parts, of DKPro's subtype of that name if there is one. */
  static <T extends Annotation> T over(
      List<? extends Annotation> parts, Class<T> kind, String subtype, JCas jcas) {
    Type named = jcas.getTypeSystem().getType(kind.getPackageName() + "." + subtype);
    Type type = named == null ? jcas.getCasType(kind) : named;
    int end = parts.get(parts.size() - 1).getEnd();
    T made = kind.cast(jcas.getCas().createAnnotation(type, parts.get(0).getBegin(), end));
    made.addToIndexes();
    return made;
  }
}
