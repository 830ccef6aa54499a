/** Sets the starter up in a Spring Boot application, from the {@code filterable.*} settings. */
@NullMarked
package dev.filterable.spring.autoconfigure;

import org.jspecify.annotations.NullMarked;
