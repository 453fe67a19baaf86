package org.tandemnlp.learning.internal.vectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VectorFileTest {
  @TempDir Path folder;

  private WordVectors read(String text) throws IOException {
    return VectorFile.read(Files.writeString(folder.resolve("words.vec"), text).toString());
  }

  @Test
  void readsWithOrWithoutSizesAndFindsTheNearestWord() throws IOException {
    String rows = "Barco 1 0 0.1 \r\nnavio 0.9 0.1 0\r\ncasa 0 1 0\r\nlar 0 9e-1 0.2\r\n";
    for (String text :
        List.of(rows + ". . . 1 1 1\n", "4 3\n" + rows, "\uFEFF" + rows.replace(' ', '\t'))) {
      Thesaurus known = new Thesaurus(read(text), Map.of("barco", "barc", "casa", "cas"));
      assertThat(known.nearest("navio").get(0).stem()).isEqualTo("barc");
      assertThat(known.nearest("lar").get(0).stem()).isEqualTo("cas");
      assertThat(known.vectors().of("rio")).containsOnly(0);
    }
  }

  @Test
  void namesTheLineOfAFault() {
    assertThatThrownBy(() -> read("a 1 2\nb 1\n"))
        .hasMessageContaining("words.vec:2: has 1 numbers");
    assertThatThrownBy(() -> read("a 1 2\nb 0,5 1\n"))
        .hasMessageContaining("words.vec:2: field 2 is not a number");
    assertThatThrownBy(() -> read("a 1 NaN\n")).hasMessageContaining("words.vec:1: field 3");
    assertThatThrownBy(() -> read("\n")).hasMessageContaining("holds no word vectors");
  }
}
