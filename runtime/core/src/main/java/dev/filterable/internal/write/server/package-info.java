/** What is known of the remote server that will read a query: its product, its names and its quirks. */
@NullMarked
package dev.filterable.internal.write.server;

import org.jspecify.annotations.NullMarked;
