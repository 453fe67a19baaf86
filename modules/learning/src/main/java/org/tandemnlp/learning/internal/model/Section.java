package org.tandemnlp.learning.internal.model;

/**
 * A part of a model file. In format 2 each is stored under its tag, and one that a file lacks means
 * that the model has no such part. Format 1 has no tags: it holds those sections that it knows, in
 * this order, and may end before the last two.
 */
enum Section {
  LANGUAGE("language"),
  RULES("rules"),
  COOCCURRENCES("cooccurrences"),
  NEIGHBORS("neighbors"),
  WEIGHTS("weights"),
  STAGES("stages"),
  PHRASEBOOK("phrasebook"),
  ORIGIN("origin"),
  SCORING("scoring"),
  SETTINGS("settings"),
  TEXT_PLACES("text places"),
  FIRST_PASS("first pass"),
  VECTORS("vectors"),
  DENIALS("denials"),
  TAUGHT_PAIRS("taught pairs"),
  RELEVANCE("relevance"),
  NAME_INDEX("name index");

  private final String tag;

  Section(String tag) {
    this.tag = tag;
  }

  String tag() {
    return tag;
  }

  boolean isInFormat1() {
    return compareTo(ORIGIN) <= 0;
  }
}
