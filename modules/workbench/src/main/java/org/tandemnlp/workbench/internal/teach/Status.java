package org.tandemnlp.workbench.internal.teach;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.workbench.internal.corpus.Example;

/**
 * Where teaching stands. A text that does not apply is empty.
 *
 * @param out where a new model is saved
 * @param revision changes with the corpus
 * @param model the digest of the one that answers
 * @param tried how many pairs it has been tried on
 * @param readOnly why the page cannot edit the corpus
 * @param faults what cannot be read in the corpus
 * @param openElsewhere whether an office program has the file open
 * @param unlearned how many pairs the model has not learned
 * @param latestUnlearned the sentences of the last few
 * @param held whether learning waits to be asked, since the given model knows many more pairs
 * @param failure why the last learning gave no model
 * @param notes what it had to say
 * @param undo the step that can be undone
 * @param lost taught pairs that the file no longer has
 */
public record Status(
    String corpus,
    String out,
    long revision,
    String model,
    int tried,
    String readOnly,
    List<String> faults,
    boolean openElsewhere,
    int examples,
    int waiting,
    int unlearned,
    List<String> latestUnlearned,
    boolean learning,
    int percent,
    boolean held,
    String failure,
    List<String> notes,
    @Nullable Changes changes,
    History.@Nullable Step undo,
    List<Example> lost) {}
