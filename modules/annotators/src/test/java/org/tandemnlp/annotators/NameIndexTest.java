package org.tandemnlp.annotators;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.learning.internal.model.PackedSection;

class NameIndexTest {
  @Test
  void anIndexThatMakesNoSenseIsCalledDamaged() {
    assertThatThrownBy(() -> NameIndex.unpack(new PackedSection(new byte[] {0, 0, 63})))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the model is damaged");
  }
}
