package org.tandemnlp.pipelines.internal.batch;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;

/**
 * Reads CoNLL-U, with its sentences, tokens, lemmas and tags. The text is made from the forms, with
 * a line for each sentence.
 */
final class Conllu {
  private static final int COLUMNS = 10;
  private static final Pattern INDEX = Pattern.compile("([0-9]{1,9})(?:([-.])([0-9]{1,9}))?");
  private static final Pattern SENTENCE_ID = Pattern.compile("#\\s*sent_id\\s*=(.*)");

  private final Lines lines;
  private final StringBuilder text = new StringBuilder();
  private final List<Consumer<JCas>> annotations = new ArrayList<>();
  private int sentenceBegin;
  private @Nullable String id;
  private boolean space;

  /** The last of the words that a contraction, such as "do" for "de o", has stood for. */
  private int contracted;

  private Conllu(Lines lines) {
    this.lines = lines;
  }

  static void read(Lines lines, int length, Consumer<Item> pieces) {
    Conllu reader = new Conllu(lines);
    long offset = 0;
    int part = 1;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.isBlank()) {
        reader.endSentence();
        continue;
      }
      if (reader.sentenceBegin >= length) {
        int taken = reader.text.length();
        pieces.accept(Item.Piece.of(lines.name(), offset, part++, false, reader.take()));
        offset += taken;
      }
      reader.add(line);
    }
    reader.endSentence();
    pieces.accept(Item.Piece.of(lines.name(), offset, part, true, reader.take()));
  }

  private void add(String line) {
    if (line.startsWith("#")) {
      Matcher comment = SENTENCE_ID.matcher(line);
      id = comment.matches() ? comment.group(1).strip() : id;
      return;
    }
    String[] cells = line.strip().split("\t", -1);
    Matcher index = INDEX.matcher(cells[0]);
    if (cells.length != COLUMNS || !index.matches()) {
      throw InputException.at(
          lines.name(),
          lines.number(),
          "is not a CoNLL-U word. Write its number and nine more columns, with tabs between.");
    }
    if (text.length() - sentenceBegin > TextFile.MAX_LINE_LENGTH) {
      throw InputException.at(
          lines.name(), lines.number(), "the sentence does not end. Put a blank line after each.");
    }
    boolean plain = index.group(2) == null;
    if (plain ? Integer.parseInt(index.group(1)) > contracted : index.group(2).equals("-")) {
      contracted = plain ? contracted : Integer.parseInt(index.group(3));
      int begin = text.append(space ? " " : "").length();
      int end = text.append(cells[1]).length();
      space = !List.of(cells[COLUMNS - 1].split("\\|", -1)).contains("SpaceAfter=No");
      annotations.add(jcas -> addToken(jcas, begin, end, cells));
    }
  }

  private static void addToken(JCas jcas, int begin, int end, String[] cells) {
    Token token = new Token(jcas, begin, end);
    if (!cells[2].equals("_")) {
      token.setLemma(new Lemma(jcas, begin, end));
      token.getLemma().setValue(cells[2]);
      token.getLemma().addToIndexes();
    }
    if (!cells[3].equals("_") || !cells[4].equals("_")) {
      token.setPos(new POS(jcas, begin, end));
      token.getPos().setCoarseValue(cells[3].equals("_") ? null : cells[3]);
      token.getPos().setPosValue(cells[4].equals("_") ? cells[3] : cells[4]);
      token.getPos().addToIndexes();
    }
    token.addToIndexes();
  }

  private void endSentence() {
    int begin = sentenceBegin;
    int end = text.length();
    String name = id;
    if (end > begin) {
      annotations.add(
          jcas -> {
            Sentence sentence = new Sentence(jcas, begin, end);
            sentence.setId(name);
            sentence.addToIndexes();
          });
      sentenceBegin = text.append('\n').length();
    }
    id = null;
    space = false;
    contracted = 0;
  }

  private Consumer<JCas> take() {
    String content = text.toString();
    List<Consumer<JCas>> taken = List.copyOf(annotations);
    text.setLength(0);
    annotations.clear();
    sentenceBegin = 0;
    return jcas -> {
      jcas.setDocumentText(content);
      taken.forEach(annotation -> annotation.accept(jcas));
    };
  }
}
