/** Writes the SQL for conditions on text, JSON and addresses, which Criteria cannot express. Not part of the API. */
@NullMarked
package dev.filterable.jpa.internal.fragment;

import org.jspecify.annotations.NullMarked;
