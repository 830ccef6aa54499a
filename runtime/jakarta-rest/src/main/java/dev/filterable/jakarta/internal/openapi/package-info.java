/** Merges generated operations into MicroProfile's model of a document. */
@NullMarked
package dev.filterable.jakarta.internal.openapi;

import org.jspecify.annotations.NullMarked;
