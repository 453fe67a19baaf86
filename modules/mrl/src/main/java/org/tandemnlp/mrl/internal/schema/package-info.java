/**
 * Languages of calls that a JSON Schema, or a list of tools, describes.
 *
 * <p>A file comes in, and a {@code CallLanguage} goes out. Start at {@code SchemaFile}, which lists
 * the steps: {@code ToolList} rewrites tools as one schema, {@code SchemaAudit} refuses what cannot
 * be used, and {@code SchemaCompiler} makes productions of the {@code Alternatives} of each part.
 * {@code SchemaWriter} goes the other way, for a language that was inferred.
 */
package org.tandemnlp.mrl.internal.schema;
