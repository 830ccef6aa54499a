/**
 * A list endpoint that needs no web framework. The adapters for Spring and Jakarta REST are built on it, and an
 * application on any other server can call it directly. Start at {@link dev.filterable.web.ListEndpoint}.
 */
@NullMarked
package dev.filterable.web;

import org.jspecify.annotations.NullMarked;
