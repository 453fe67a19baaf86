/** How languages and scripts write words and numbers. It knows nothing of UIMA. */
package org.tandemnlp.annotators.internal.text;
