/** What is known of a filterable type, free of compiler types. It feeds both the Java and the OpenAPI output. */
@NullMarked
package dev.filterable.processor.internal.model;

import org.jspecify.annotations.NullMarked;
