/** What Hibernate knows of the attributes, read once. Not part of the API. */
@NullMarked
package dev.filterable.jpa.internal.mapping;

import org.jspecify.annotations.NullMarked;
