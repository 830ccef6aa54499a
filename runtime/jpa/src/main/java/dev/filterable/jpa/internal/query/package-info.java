/** Answers the two questions that the back end is asked: which rows a page has, and which keys exist. Not part of the API. */
@NullMarked
package dev.filterable.jpa.internal.query;

import org.jspecify.annotations.NullMarked;
