package org.tandemnlp.learning.internal.feature;

import java.util.stream.Stream;

/** A value for each {@link Setting}. */
@SuppressWarnings("EnumOrdinal") // The array is never stored.
public final class DecodingSettings {
  /** Those of a model that names none. */
  public static final DecodingSettings IMPLIED =
      new DecodingSettings(Stream.of(Setting.values()).mapToDouble(Setting::implied).toArray());

  private final double[] values;

  private DecodingSettings(double[] values) {
    this.values = values;
  }

  public DecodingSettings with(Setting setting, double value) {
    double[] changed = values.clone();
    changed[setting.ordinal()] = value;
    return new DecodingSettings(changed);
  }

  public double get(Setting setting) {
    return values[setting.ordinal()];
  }

  public int count(Setting setting) {
    return (int) get(setting);
  }
}
