/** The dialects at work: from a query string to a query, and from a page or a fault to a response body. */
@NullMarked
package dev.filterable.rest;

import org.jspecify.annotations.NullMarked;
