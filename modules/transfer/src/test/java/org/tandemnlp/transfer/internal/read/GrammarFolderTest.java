package org.tandemnlp.transfer.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.io.internal.InputException;

class GrammarFolderTest {
  private static final String TREES = "verb: S(NP0! V<>)\nnoun: NP(N<>)\n";
  private static final String PAIRS = "V (verb, verb)\nN (noun, noun)\n";
  private static final String WORDS = "V v : v;\nN n : n;\n";

  @TempDir Path folder;

  @Test
  void theExampleIsClean() {
    assertThat(GrammarFolder.check(Folders.PT_EN)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source.ltag    | extra: NP(A<>)                         | tree extra is unreachable
          source.ltag    | noun: NP(N<>)                          | line 2 already has a tree noun
          source.ltag    | two: S(V<> V<>)                        | only one anchor
          source.ltag    | foot: S(V<> NP*)                       | root's category
          source.ltag    | far: S[num=$7](V<>)                    | no node $7
          source.ltag    | never: S[a=x][a=y](V<>)                | contradict
          target.ltag    | open: S(V<> %)                         | syntax error in column 13
          structural.dic | X (verb, nown)                         | target.ltag has no tree nown
          structural.dic | X (verb, verb) :: (NP0:V)              | bad link NP0:V
          structural.dic | X (verb, verb) :: (S:S, V:S)           | linked already
          structural.dic | X (verb, verb) :: (NP0:NP9)            | no node NP9
          structural.dic | X (verb, noun)                         | NP0 ($1) of the source tree has no link
          structural.dic | X (noun, NP(N<> NP1*))                 | only one of the trees has a foot
          structural.dic | X (NP(N:n), noun)                      | no anchor
          structural.dic | X (noun, noun)                         | no word anchors it
          bilingual.dic  | N m : m = nown;                        | has no pair nown
          bilingual.dic  | N m [nmu=sg] : m;                      | mentions the feature nmu
          bilingual.dic  | N m : m = V;                           | cannot anchor
          bilingual.dic  | N m : m @0;                            | a weight must be
          bilingual.dic  | N "" : m;                              | an empty word needs
          bilingual.dic  | N m : m = (noun, NP(N<> P));           | target leaf P has no word
          bilingual.dic  | A a : a = (AP(A<>), AP(A<>));          | nothing leads from the start
          bilingual.dic  | V w : w = (S(V<> X!), S(V<> X!));      | cannot be completed
          source.morph   | N ~ : ~s;                              | before this row
          source.morph   | forms N [num=sg] [num=pl]; N ~ : ~s;   | 1 forms and its table has 2
          """)
  void findsTheFaultWithItsFileAndLine(String file, String line, String message)
      throws IOException {
    Folders.write(folder, TREES, TREES, PAIRS, WORDS);
    Files.writeString(folder.resolve("source.morph"), "\n\n");
    assertThat(GrammarFolder.check(folder)).isEmpty();
    Files.writeString(folder.resolve(file), Files.readString(folder.resolve(file)) + line);
    assertThat(GrammarFolder.check(folder))
        .singleElement()
        .asString()
        .startsWith(folder.resolve(file) + ":3: ")
        .contains(message);
  }

  @Test
  void loadsInSpiteOfWarningsOnly() {
    Folders.write(folder, TREES + "extra: NP(A<>)", TREES, PAIRS, WORDS);
    assertThat(GrammarFolder.load(folder).dictionary().written()).hasSize(2);
    Folders.write(folder, TREES, TREES, PAIRS, WORDS + "N m : m = nown;");
    assertThatThrownBy(() -> GrammarFolder.load(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bilingual.dic:3: ");
  }

  @Test
  void refusesDeepNesting() {
    Folders.write(folder, "deep: " + "S(".repeat(50_000), TREES, PAIRS, WORDS);
    assertThat(GrammarFolder.check(folder)).singleElement().asString().contains("nest 100 deep");
  }
}
