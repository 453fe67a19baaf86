package org.tandemnlp;

import java.util.Optional;

/**
 * A meaning, said in words.
 *
 * @param sentence empty if there is none
 * @param confirmed whether the model parses the sentence back to the meaning
 * @param reason why there is no sentence, with the column if the grammar rejects the meaning; empty
 *     if there is one
 */
public record Saying(String meaning, Optional<String> sentence, boolean confirmed, String reason) {}
