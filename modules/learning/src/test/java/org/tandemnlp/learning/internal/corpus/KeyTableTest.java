package org.tandemnlp.learning.internal.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;

class KeyTableTest {
  @Property(tries = 300)
  void aStoredTableFindsWhatASearchOfAllRowsDoes(
      @ForAll @Size(max = 30) List<@Chars({'a', 'b', 'é', '語'}) @StringLength(max = 3) String> keys,
      @ForAll @Chars({'a', 'b', 'é', '語'}) @StringLength(max = 3) String sought) {
    KeyTable.Builder rows = new KeyTable.Builder();
    IntStream.range(0, keys.size()).forEach(i -> rows.add(keys.get(i), i % 3));
    Packer out = new Packer();
    rows.build().write(out);
    KeyTable table = KeyTable.read(new Unpacker(out.toBytes()));

    List<String> endings =
        keys.stream()
            .filter(key -> key.startsWith(sought))
            .map(key -> key.substring(sought.length()))
            .toList();
    assertThat(table.endings(sought)).isSorted().hasSameElementsAs(endings);
    int[] values =
        IntStream.range(0, keys.size())
            .filter(i -> keys.get(i).equals(sought))
            .map(i -> i % 3)
            .distinct()
            .sorted()
            .toArray();
    assertThat(table.find(sought)).isEqualTo(endings.isEmpty() ? null : values);
  }
}
