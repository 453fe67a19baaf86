package org.tandemnlp.io.internal;

import java.util.regex.Pattern;

/** Keeps text as text in the tables that are written. */
public final class Cells {
  /** A spreadsheet takes a cell that starts so for a formula, even after white space. */
  private static final Pattern FORMULA = Pattern.compile("\\s*(?:[=+@]|-(?!\\z))|[\\t\\r]");

  private Cells() {}

  /** With an apostrophe before what a spreadsheet would take for a formula. */
  public static String guarded(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Undoes {@link #guarded}. A lone apostrophe is a guard, but a pair may be a string's quotes. */
  public static String unguarded(String cell) {
    return cell.startsWith("'")
            && !cell.endsWith("'")
            && FORMULA.matcher(cell).region(1, cell.length()).lookingAt()
        ? cell.substring(1)
        : cell;
  }

  /** A guarded cell of TSV, which a spreadsheet and a {@link Table} both read as it is. */
  public static String tsv(String text) {
    String cell = guarded(text.replace('\t', ' ').replaceAll("\r\n?", "\n"));
    return cell.startsWith("\"") || cell.contains("\n") ? quoted(cell) : cell;
  }

  static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }
}
