package org.tandemnlp.pipelines.internal.batch;

/** The forms of a batch run's output: one table for all documents, or a CAS file for each. */
public enum Format {
  JSONL(".jsonl"),
  CSV(".csv"),
  XMI(".xmi"),
  JSON_CAS(".json");

  final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  public boolean isTable() {
    return this == JSONL || this == CSV;
  }
}
