/**
 * The data that all else works on: an {@link Utterance} is a sentence as the front stages left it,
 * with its {@link Word}s and {@link Mention}s, and an {@link Example} pairs one with a meaning.
 *
 * <p>Start with {@link Utterance}. {@link Values} says which terms a mention can stand for, {@link
 * Forms} how dates and amounts are written, and {@link Anchors} which mention gave which node of a
 * meaning. {@link Cooccurrences} holds the counts of words with concepts.
 */
package org.tandemnlp.learning.internal.corpus;
