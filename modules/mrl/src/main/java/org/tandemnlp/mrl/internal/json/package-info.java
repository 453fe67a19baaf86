/**
 * JSON as a tree that knows where each of its values was written.
 *
 * <p>Text comes in to {@code JsonReader}, and a {@code JsonValue} goes out. The reader is this
 * project's own because the meaning of a rule is not quite JSON: it may hold holes, or be a lone
 * member of an object.
 */
package org.tandemnlp.mrl.internal.json;
