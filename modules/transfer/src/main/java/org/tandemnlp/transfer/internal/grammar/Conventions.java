package org.tandemnlp.transfer.internal.grammar;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What holds for all the trees of one language.
 *
 * @param features every feature of the grammar; a feature's number is its place here
 * @param head those that a node takes from its head child
 * @param shared those that are the same at every node
 * @param byName the equations of every node of some name
 */
public record Conventions(
    List<String> features,
    Set<String> head,
    Set<String> shared,
    Map<String, List<Equation>> byName) {}
