package org.tandemnlp.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes values as compact bytes, for an {@link Unpacker} to read in the same order. */
public final class Packer {

  private byte[] bytes = new byte[256];
  private int size;

  /** Seven bits a byte, so that small numbers are short. */
  public Packer number(int value) {
    reserve(5);
    int rest = value;
    for (; (rest & ~0x7f) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  public Packer flag(boolean value) {
    return number(value ? 1 : 0);
  }

  public Packer bits(long value, int count) {
    reserve(count);
    for (int i = count - 1; i >= 0; i--) {
      bytes[size++] = (byte) (value >>> (8 * i));
    }
    return this;
  }

  public Packer single(float value) {
    return bits(Float.floatToIntBits(value), Float.BYTES);
  }

  public Packer real(double value) {
    return bits(Double.doubleToLongBits(value), Double.BYTES);
  }

  public Packer bytes(byte[] value) {
    number(value.length);
    reserve(value.length);
    System.arraycopy(value, 0, bytes, size, value.length);
    size += value.length;
    return this;
  }

  public Packer text(String value) {
    return bytes(value.getBytes(UTF_8));
  }

  public <T> Packer list(Collection<T> items, Consumer<T> item) {
    number(items.size());
    items.forEach(item);
    return this;
  }

  private void reserve(int count) {
    if (size + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + count, 2 * size));
    }
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }
}
