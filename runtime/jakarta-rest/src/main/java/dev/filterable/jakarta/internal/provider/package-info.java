/** The filters, the reader and the exception mapper that handle each request. */
@NullMarked
package dev.filterable.jakarta.internal.provider;

import org.jspecify.annotations.NullMarked;
