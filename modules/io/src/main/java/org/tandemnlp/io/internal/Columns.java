package org.tandemnlp.io.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The names in a header, or in a JSON object. A name is found however it is spelt, and the closest
 * spelling wins, so that {@code id} and {@code _id} may both be there.
 */
final class Columns {
  private static final Pattern NOT_IN_KEY = Pattern.compile("[\\h\\v_\"\uFEFF-]+");
  private static final List<UnaryOperator<String>> SPELLINGS =
      List.of(name -> name, name -> name.toLowerCase(Locale.ROOT), Columns::key);

  private final List<String> names;
  private final List<String> keys;
  private final Map<String, int[]> found = new ConcurrentHashMap<>();

  Columns(List<String> names) {
    this.names = names;
    keys = names.stream().map(Columns::key).toList();
  }

  List<String> names() {
    return names;
  }

  /** -1 if there is no such column. */
  int indexOf(String column) {
    int[] places = places(column);
    return places.length == 0 ? -1 : places[0];
  }

  boolean isAmbiguous(String column) {
    return places(column).length > 1;
  }

  private int[] places(String column) {
    return found.computeIfAbsent(column, this::find);
  }

  private int[] find(String column) {
    for (UnaryOperator<String> spelling : SPELLINGS) {
      String wanted = spelling.apply(Typography.plain(column));
      int[] places =
          IntStream.range(0, names.size())
              .filter(i -> spelling.apply(Typography.plain(names.get(i))).equals(wanted))
              .toArray();
      if (places.length > 0) {
        return places;
      }
    }
    return new int[0];
  }

  /** Cells by their columns' names, put in order; null where there is none. */
  @Nullable String[] arrange(Map<String, String> cells) {
    @Nullable String[] arranged = new String[names.size()];
    cells.forEach(
        (column, cell) -> {
          if (indexOf(column) >= 0) {
            arranged[indexOf(column)] = cell;
          }
        });
    return arranged;
  }

  /** Whether a row says these names again, as it does where several exports were joined. */
  boolean areRepeatedBy(List<String> cells) {
    boolean same = names.size() > 1 && cells.size() == names.size();
    for (int i = 0; same && i < names.size(); i++) {
      same = key(cells.get(i)).equals(keys.get(i));
    }
    return same;
  }

  /** What is left of a name when case, spaces and the like are set aside. */
  private static String key(String name) {
    return NOT_IN_KEY.matcher(Typography.plain(name)).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** Some names, for a message. */
  static String list(List<String> names) {
    return Faults.brief(
        names.stream().map(name -> '"' + name + '"').collect(Collectors.joining(", ")));
  }
}
