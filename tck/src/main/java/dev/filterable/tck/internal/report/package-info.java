/** The report as console text, JUnit XML, JSON and HTML. */
@NullMarked
package dev.filterable.tck.internal.report;

import org.jspecify.annotations.NullMarked;
