/** What the dialects' OpenAPI documents share. Nothing here reads a row or calls the application. Not public API. */
@NullMarked
package dev.filterable.internal.openapi;

import org.jspecify.annotations.NullMarked;
