/** The ManageIQ dialect. Not public API. */
@NullMarked
package dev.filterable.internal.manageiq;

import org.jspecify.annotations.NullMarked;
