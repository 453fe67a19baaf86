package org.tandemnlp.workbench.internal.view;

/** The ways in which a model can be wrong, as the report names them, each with what to do. */
enum ErrorKind {
  UNKNOWN(
      "The model cannot write the right meaning",
      "The right meaning has an action, an argument or a constant that is in no example that the model learned from, or that its grammar lacks. Check it for a slip; if there is none, add examples that have that part."),
  ACTION(
      "Wrong action",
      "The outermost part is wrong. Add examples of the right action in words like these, and check that like sentences are not labelled with different actions."),
  VALUE(
      "Wrong value",
      "The right parts are there, but one holds other words or another constant. Label values with the same edges throughout, such as always without “the”, and list names in a lexicon."),
  MISSING(
      "A part is missing",
      "The answer leaves something out. Add examples that say that part in these words."),
  EXTRA(
      "A part too many",
      "The answer has something that the right meaning has not. Add examples in which these words give no such part, or check whether the label left it out."),
  PART(
      "One part for another",
      "The answer confuses two parts. Add pairs of examples that differ only in the words which tell them apart."),
  ARRANGEMENT(
      "Right parts, wrong places",
      "The parts are in another order, or under other parents. If the order does not matter, learn with --unordered; otherwise add examples that are built like these."),
  WITHHELD(
      "Not sure enough to answer",
      "The confidence was below the least that was asked for. Add examples like these, or lower --min-confidence or --precision."),
  INCOMPLETE(
      "A required argument was not found",
      "The action was plain, but not an argument that the schema requires. Add examples that give it in these words, or make it optional."),
  UNANSWERED(
      "No answer",
      "No rules fit the sentence, or it was over a limit; each case says which. Add examples with these words, or split long sentences."),
  TURNED_AWAY(
      "Taken to mean nothing",
      "The sentence is like those whose meaning is “-”. Check those for wrong labels, and add examples like these with their meanings."),
  ADMITTED(
      "Given a meaning, though it has none",
      "Add sentences like these with the meaning “-”, above all those that nearly mean something.");

  private final String title;
  private final String advice;

  ErrorKind(String title, String advice) {
    this.title = title;
    this.advice = advice;
  }

  String title() {
    return title;
  }

  String advice() {
    return advice;
  }
}
