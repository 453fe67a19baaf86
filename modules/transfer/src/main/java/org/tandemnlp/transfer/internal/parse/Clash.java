package org.tandemnlp.transfer.internal.parse;

/**
 * Why a derivation is not valid.
 *
 * @param silent whether an empty word takes part, which would make a puzzling message
 */
record Clash(String message, boolean silent) {}
