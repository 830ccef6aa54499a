/** What one call of the back end works with: the persistence unit, the settings and the session. Not part of the API. */
@NullMarked
package dev.filterable.jpa.internal.context;

import org.jspecify.annotations.NullMarked;
