/** The filter that describes list endpoints in a MicroProfile OpenAPI document. */
@NullMarked
package dev.filterable.jakarta.openapi;

import org.jspecify.annotations.NullMarked;
