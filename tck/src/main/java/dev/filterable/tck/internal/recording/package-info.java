/** Recordings: ordinary WireMock mappings, and the settings of the run that made them. */
@NullMarked
package dev.filterable.tck.internal.recording;

import org.jspecify.annotations.NullMarked;
