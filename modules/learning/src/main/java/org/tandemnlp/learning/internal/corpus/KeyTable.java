package org.tandemnlp.learning.internal.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;

/**
 * Sorted keys, each with some numbers. They lie in one text and two arrays, so a stored table of
 * any size opens at once. It never changes, and serves many threads.
 */
public final class KeyTable {
  private static final int[] NO_VALUES = {};

  /** By row, where its key starts in the text; and last, the text's length. */
  private final int[] starts;

  private final String text;
  private final int[] values;

  private KeyTable(String text, int[] starts, int[] values) {
    this.text = text;
    this.starts = starts;
    this.values = values;
  }

  /** Collects rows in any order. */
  public static final class Builder {
    private record Row(String key, int value) implements Comparable<Row> {
      @Override
      public int compareTo(Row other) {
        int order = key.compareTo(other.key);
        return order != 0 ? order : Integer.compare(value, other.value);
      }
    }

    private final List<Row> rows = new ArrayList<>();

    public void add(String key, int value) {
      rows.add(new Row(key, value));
    }

    /** Equal rows count once. */
    public KeyTable build() {
      Collections.sort(rows);
      StringBuilder text = new StringBuilder();
      Ints starts = new Ints();
      Ints values = new Ints();
      for (int i = 0; i < rows.size(); i++) {
        if (i == 0 || rows.get(i).compareTo(rows.get(i - 1)) != 0) {
          starts.add(text.length());
          text.append(rows.get(i).key);
          values.add(rows.get(i).value);
        }
      }
      starts.add(text.length());
      return new KeyTable(text.toString(), starts.toArray(), values.toArray());
    }
  }

  /** The values of a key, from the least; null if no key even starts with it. */
  public int @Nullable [] find(String key) {
    int from = first(key);
    if (!startsWith(from, key)) {
      return null;
    }
    int to = from;
    while (to < values.length && compare(to, key) == 0) {
      to++;
    }
    return to == from ? NO_VALUES : Arrays.copyOfRange(values, from, to);
  }

  /** What follows a start, in each key that has it. */
  public List<String> endings(String start) {
    List<String> endings = new ArrayList<>();
    for (int row = first(start); startsWith(row, start); row++) {
      endings.add(text.substring(starts[row] + start.length(), starts[row + 1]));
    }
    return endings;
  }

  /** The key of a row. They are numbered from zero, in their order. */
  public String key(int row) {
    return text.substring(starts[row], starts[row + 1]);
  }

  /** The first row whose key does not come before the given one. */
  public int first(String key) {
    int low = 0;
    int high = values.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (compare(middle, key) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int compare(int row, String key) {
    int length = starts[row + 1] - starts[row];
    for (int i = 0, shorter = Math.min(length, key.length()); i < shorter; i++) {
      int order = text.charAt(starts[row] + i) - key.charAt(i);
      if (order != 0) {
        return order;
      }
    }
    return length - key.length();
  }

  private boolean startsWith(int row, String start) {
    return row < values.length
        && starts[row + 1] - starts[row] >= start.length()
        && text.startsWith(start, starts[row]);
  }

  public void write(Packer out) {
    out.text(text).number(values.length);
    for (int row = 0; row < values.length; row++) {
      // Values mostly follow the order of their keys, so the differences pack well.
      out.number(starts[row + 1] - starts[row])
          .number(values[row] - (row == 0 ? 0 : values[row - 1]));
    }
  }

  public static KeyTable read(Unpacker in) {
    String text = in.text();
    int[] values = new int[in.count()];
    int[] starts = new int[values.length + 1];
    for (int row = 0; row < values.length; row++) {
      starts[row + 1] =
          starts[row] + Objects.checkIndex(in.number(), text.length() - starts[row] + 1);
      values[row] = in.number() + (row == 0 ? 0 : values[row - 1]);
    }
    return new KeyTable(text, starts, values);
  }
}
