/** What each database spells in its own way. Not part of the API. */
@NullMarked
package dev.filterable.jpa.internal.sql;

import org.jspecify.annotations.NullMarked;
