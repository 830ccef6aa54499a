/** What a Spring MVC application writes to serve filtered lists: an annotation, and two kinds of optional bean. */
@NullMarked
package dev.filterable.spring;

import org.jspecify.annotations.NullMarked;
