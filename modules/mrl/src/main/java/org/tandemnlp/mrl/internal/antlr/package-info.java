/**
 * Grammars in ANTLR 4's notation.
 *
 * <p>A {@code .g4} file comes in, and a grammar with its lexer goes out. Start at {@code G4Reader}.
 * {@code AntlrTool} checks the files and builds the lexer; {@code EndOfInput} takes out {@code
 * EOF}; {@code EbnfExpander} and {@code PrecedenceLevels} turn the rules into productions. {@code
 * G4Writer} goes the other way, for a grammar that was inferred.
 */
package org.tandemnlp.mrl.internal.antlr;
