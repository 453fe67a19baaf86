package org.tandemnlp.learning.internal.feature;

/** Temporary. */
public final class T {
  private static final java.util.Map<String, Double> M =
      new java.util.concurrent.ConcurrentHashMap<>();

  public static double d(String k, double v) {
    return M.computeIfAbsent(k, x -> Double.parseDouble(System.getProperty(k, "" + v)));
  }

  public static int i(String k, int v) {
    return (int) d(k, v);
  }

  public static boolean b(String k, int v) {
    return d(k, v) != 0;
  }
}
