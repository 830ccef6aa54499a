/** Takes the descriptions for API documents from annotations and doc comments. */
@NullMarked
package dev.filterable.processor.internal.javadoc;

import org.jspecify.annotations.NullMarked;
