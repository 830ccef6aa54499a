/** Translates filters, orders and visibility rules into Criteria. Not part of the API. */
@NullMarked
package dev.filterable.jpa.internal.criteria;

import org.jspecify.annotations.NullMarked;
