package org.tandemnlp.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Reads what a {@link Packer} wrote. Other bytes give a runtime exception. */
public final class Unpacker {
  private final ByteBuffer bytes;
  private final boolean fixedWidth;

  public Unpacker(byte[] bytes) {
    this(bytes, false);
  }

  private Unpacker(byte[] bytes, boolean fixedWidth) {
    this.bytes = ByteBuffer.wrap(bytes);
    this.fixedWidth = fixedWidth;
  }

  /** Reads the older form in which every number, other than a flag or a tag, takes four bytes. */
  public static Unpacker fixedWidth(byte[] bytes) {
    return new Unpacker(bytes, true);
  }

  /** A number below 128, which takes one byte in either form. */
  public int tag() {
    return bytes.get();
  }

  public int number() {
    if (fixedWidth) {
      return bytes.getInt();
    }
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes.get();
      value |= (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** A number of things to come. Each takes a byte at least, which bounds what is allocated. */
  public int count() {
    return Objects.checkIndex(number(), bytes.remaining() + 1);
  }

  public boolean flag() {
    return tag() != 0;
  }

  public long key() {
    return bytes.getLong();
  }

  /** Two bytes, with a sign. */
  public short half() {
    return bytes.getShort();
  }

  public <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
    Map<K, V> map = new LinkedHashMap<>();
    for (int left = count(); left > 0; left--) {
      map.put(key.get(), value.get());
    }
    return Collections.unmodifiableMap(map);
  }

  public float single() {
    return bytes.getFloat();
  }

  public double real() {
    return bytes.getDouble();
  }

  public byte[] bytes() {
    byte[] value = new byte[count()];
    bytes.get(value);
    return value;
  }

  public String text() {
    return new String(bytes(), UTF_8);
  }

  public <T> List<T> list(Supplier<T> item) {
    int count = count();
    List<T> items = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      items.add(item.get());
    }
    return Collections.unmodifiableList(items);
  }

  public boolean isExhausted() {
    return !bytes.hasRemaining();
  }
}
