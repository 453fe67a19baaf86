package org.tandemnlp.learning.internal.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tandemnlp.learning.internal.linear.Name;

class KeyTest {
  @Test
  void noTwoFeaturesShareAKey() {
    assertThat(Stream.of(Key.values()).map(Key::stored)).doesNotHaveDuplicates();
  }

  @Test
  void theShownWordsDoNotReachTheStoredKey() {
    Name name = Key.OWN_RULE.with(7);
    assertThat(name).hasToString("your rule");
    assertThat(name.hash()).isEqualTo(Name.of("own rule 7").hash());
  }
}
