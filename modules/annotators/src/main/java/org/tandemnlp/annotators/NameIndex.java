package org.tandemnlp.annotators;

import java.util.List;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.PhraseTrie;
import org.tandemnlp.annotators.internal.StageSettings;
import org.tandemnlp.annotators.internal.WordScanner;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.io.internal.Envelope;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.corpus.KeyTable;
import org.tandemnlp.learning.internal.model.PackedSection;

/**
 * A lexicon, laid out for lookup in one language. A model stores it, so that the size of a lexicon
 * hardly slows the start. The values of the tables are rows of {@code readings}.
 *
 * @param readings each meaning with its type, after a tab
 * @param exact by the {@link PhraseTrie#path path} of a name's words
 * @param stemmed by that of their stems
 * @param loose by a name's {@link LooseNames#keys letters}
 * @param words has each word of a name, as {@link LooseNames#wordKeys} gives it
 */
record NameIndex(
    String language,
    String checksum,
    KeyTable readings,
    KeyTable exact,
    KeyTable stemmed,
    KeyTable loose,
    KeyTable words) {

  static NameIndex of(Lexicon lexicon, String language) {
    KeyTable.Builder texts = new KeyTable.Builder();
    lexicon.entries().forEach(entry -> texts.add(text(entry), 0));
    KeyTable readings = texts.build();
    WordScanner scanner = WordScanner.of(language);
    Stems stems = new Stems(language);
    KeyTable.Builder exact = new KeyTable.Builder();
    KeyTable.Builder stemmed = new KeyTable.Builder();
    KeyTable.Builder loose = new KeyTable.Builder();
    KeyTable.Builder words = new KeyTable.Builder();
    for (Lexicon.Entry entry : lexicon.entries()) {
      int reading = readings.first(text(entry));
      List<WordSpan> runs = scanner.runs(entry.phrase());
      exact.add(PhraseTrie.path(runs), reading);
      stemmed.add(PhraseTrie.path(WordSpan.map(runs, stems::of)), reading);
      LooseNames.keys(entry.phrase()).forEach(key -> loose.add(key, reading));
      LooseNames.wordKeys(scanner.scan(entry.phrase())).forEach(key -> words.add(key, 0));
    }
    return new NameIndex(
        language,
        lexicon.checksum(),
        readings,
        exact.build(),
        stemmed.build(),
        loose.build(),
        words.build());
  }

  /** Without its phrase, a reading that is listed under two spellings is found once. */
  private static String text(Lexicon.Entry entry) {
    return entry.meaning() + '\t' + entry.type();
  }

  /** Its phrase is empty. */
  Lexicon.Entry reading(int row) {
    try {
      String text = readings.key(row);
      int tab = text.lastIndexOf('\t');
      return new Lexicon.Entry("", text.substring(0, tab), text.substring(tab + 1));
    } catch (IndexOutOfBoundsException e) {
      throw damaged(e);
    }
  }

  /** What a model with these stages stores: nothing, unless just one of them has a lexicon. */
  static PackedSection packed(List<StageSettings> stages) {
    List<StageSettings> filters = stages.stream().filter(StageSettings::isLexicon).toList();
    if (filters.size() != 1) {
      return PackedSection.NONE;
    }
    NameIndex index = of(Lexicon.recordedIn(filters), StageSettings.language(filters));
    Packer out = new Packer().text(index.language).text(index.checksum);
    List.of(index.readings, index.exact, index.stemmed, index.loose, index.words)
        .forEach(table -> table.write(out));
    return new PackedSection(out.toBytes());
  }

  static NameIndex unpack(PackedSection packed) {
    Unpacker in = new Unpacker(packed.bytes());
    try {
      return new NameIndex(
          in.text(),
          in.text(),
          KeyTable.read(in),
          KeyTable.read(in),
          KeyTable.read(in),
          KeyTable.read(in),
          KeyTable.read(in));
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  private static InputException damaged(RuntimeException cause) {
    return Envelope.damaged("LexiconFilter", "its names make no sense", cause);
  }
}
