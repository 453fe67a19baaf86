package org.tandemnlp.annotators.internal.value;

/** The tokens from {@code from} up to {@code to}, read as a value of a category of the tables. */
record Item(String category, int from, int to, Value value) {}
