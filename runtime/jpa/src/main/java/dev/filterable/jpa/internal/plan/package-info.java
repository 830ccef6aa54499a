/** Lets statements that differ only in their values share one of Hibernate's query plans. Not part of the API. */
@NullMarked
package dev.filterable.jpa.internal.plan;

import org.jspecify.annotations.NullMarked;
