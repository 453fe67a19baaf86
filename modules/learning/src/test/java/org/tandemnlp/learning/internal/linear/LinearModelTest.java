package org.tandemnlp.learning.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;

class LinearModelTest {
  private static final int OUTPUTS = 40;
  private static final int DIMENSIONS = 6;
  private static final Name WORD = Name.of("word");
  private static final float[] DENSE = {1, -1, 0.5f, 0, 2, -0.5f};

  private static FeatureVector words(String... words) {
    FeatureVector features = new FeatureVector();
    Stream.of(words).forEach(word -> features.add(WORD, Name.of(word)));
    return features;
  }

  /** The word "any" bears on every output, and each other on one. */
  private static LinearModel trained() {
    LinearModel model = new LinearModel(OUTPUTS, DIMENSIONS);
    for (int output = 0; output < OUTPUTS; output++) {
      float[] slopes = new float[OUTPUTS];
      slopes[output] = 0.5f + 0.01f * output;
      FeatureVector input = words("any", "w" + output);
      input.setDense(DENSE);
      model.update(input, slopes, new Schedule(1, 0.3, 0.3, 0));
    }
    return model;
  }

  @Test
  void aRowKeepsItsWeightsWhenItFillsUp() {
    LinearModel model = trained();
    float[] any = model.scores(words("any"));
    for (int output = 0; output < OUTPUTS; output++) {
      assertThat(any[output]).isPositive().isEqualTo(model.scores(words("w" + output))[output]);
    }
  }

  @Test
  void sharedFeaturesScoreAsOwnOnesDoEachTime() {
    LinearModel model = trained();
    FeatureVector whole = words("w3", "any", "w7");
    whole.setDense(DENSE);
    FeatureVector part = words("any", "w7");
    part.setDense(DENSE);
    FeatureVector sharing = words("w3");
    sharing.share(part);
    for (int time = 0; time < 2; time++) {
      assertThat(model.scores(sharing)).containsExactly(model.scores(whole), within(1e-5f));
    }
  }

  @Test
  void storingRoundsTheWeightsOnlyALittle() {
    Packer out = new Packer();
    trained().write(out);
    FeatureVector input = words("w3", "any");
    input.setDense(DENSE);
    assertThat(LinearModel.read(new Unpacker(out.toBytes())).scores(input))
        .containsExactly(trained().scores(input), within(0.01f));
  }
}
