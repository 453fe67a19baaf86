package org.tandemnlp.cli.internal;

import org.tandemnlp.io.internal.BadRowException;

/** Why one line of input was given up, while those after it go on. */
record Unanswered(String status, String reason) {
  static Unanswered of(BadRowException fault) {
    return new Unanswered(
        fault.isTooLong() ? "too-long" : "malformed", "the line " + fault.problem());
  }

  /** The engines have limits of their own, but a heap may be smaller than those allow for. */
  static Unanswered of(VirtualMachineError lack) {
    return new Unanswered(
        "work-limit",
        lack instanceof OutOfMemoryError
            ? "out of memory. Split the line, or give Java more, as in TANDEM_OPTS=-Xmx4g."
            : "it is nested too deeply. Split the line.");
  }

  void report(String place, Console console) {
    console.out().flush();
    console.err().println(place + ": " + status + ": " + reason);
  }
}
