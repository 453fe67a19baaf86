package org.tandemnlp.workbench.internal.view;

import java.util.ArrayList;
import java.util.List;

/** A piece of a text whose characters all have the same tag. */
public record Stretch(String text, int tag) {
  static List<Stretch> of(String text, int[] tags) {
    List<Stretch> stretches = new ArrayList<>();
    int begin = 0;
    for (int end = 1; end <= text.length(); end++) {
      if (end == text.length() || tags[end] != tags[begin]) {
        stretches.add(new Stretch(text.substring(begin, end), tags[begin]));
        begin = end;
      }
    }
    return stretches;
  }
}
