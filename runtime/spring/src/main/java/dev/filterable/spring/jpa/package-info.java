/** Lists JPA entities in a Spring application. It needs {@code filterable-jpa} and Spring Data JPA on the class path. */
@NullMarked
package dev.filterable.spring.jpa;

import org.jspecify.annotations.NullMarked;
