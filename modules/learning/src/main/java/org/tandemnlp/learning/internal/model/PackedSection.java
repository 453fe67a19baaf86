package org.tandemnlp.learning.internal.model;

/** A part of a model file that stays as bytes until it is needed. */
public final class PackedSection {
  public static final PackedSection NONE = new PackedSection(new byte[0]);

  private final byte[] bytes;

  public PackedSection(byte[] bytes) {
    this.bytes = bytes.clone();
  }

  public boolean isEmpty() {
    return bytes.length == 0;
  }

  public byte[] bytes() {
    return bytes.clone();
  }
}
