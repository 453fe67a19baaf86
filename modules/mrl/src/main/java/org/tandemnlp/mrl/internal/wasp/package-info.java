/**
 * Grammars in the notation of WASP (Wong and Mooney 2006).
 *
 * <p>An {@code mrl-grammar} file comes in, and a grammar goes out. It is all in {@code WaspReader}.
 */
package org.tandemnlp.mrl.internal.wasp;
