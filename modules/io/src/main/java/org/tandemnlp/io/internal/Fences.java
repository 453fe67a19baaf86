package org.tandemnlp.io.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Markdown's code fences, which come along when a file is copied from a page or a chat. */
public final class Fences {
  private static final Pattern FENCE = Pattern.compile("```[\\w-]*+");

  private Fences() {}

  static boolean isFence(String line) {
    return line.startsWith("```") && FENCE.matcher(line.strip()).matches();
  }

  /** A text without any fences around it. Its lines keep their numbers. */
  public static String without(String text) {
    int begin = text.length() - text.stripLeading().length();
    int end = text.stripTrailing().length() - "```".length();
    Matcher first = FENCE.matcher(text).region(begin, text.length());
    return first.lookingAt() && end >= first.end() && text.startsWith("```", end)
        ? text.substring(0, begin) + text.substring(first.end(), end)
        : text;
  }
}
