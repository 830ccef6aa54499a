/** Finds the members that a caller may name, and makes the tests of one field. */
@NullMarked
package dev.filterable.internal.member;

import org.jspecify.annotations.NullMarked;
