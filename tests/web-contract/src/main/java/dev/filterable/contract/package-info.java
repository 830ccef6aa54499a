/** The HTTP tests that every web adapter must pass. The module's README lists the routes that they call. */
@NullMarked
package dev.filterable.contract;

import org.jspecify.annotations.NullMarked;
