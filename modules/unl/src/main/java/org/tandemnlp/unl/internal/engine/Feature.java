package org.tandemnlp.unl.internal.engine;

/** Such as {@code NOU}, whose value is empty, or {@code POS=NOU}. */
public record Feature(String name, String value) {
  /** The name under which a node holds UNL attributes, and the only one with several values. */
  public static final String ATTRIBUTE = "att";

  public static Feature bare(String name) {
    return name.startsWith("@") ? new Feature(ATTRIBUTE, name) : new Feature(name, "");
  }

  boolean mentions(String word) {
    return name.equals(word) || value.equals(word);
  }

  @Override
  public String toString() {
    return value.isEmpty() ? name : name.equals(ATTRIBUTE) ? value : name + "=" + value;
  }
}
