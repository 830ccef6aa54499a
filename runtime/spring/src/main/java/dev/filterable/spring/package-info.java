/** What a Spring MVC application writes to serve filtered lists: two annotations, and two kinds of optional bean. */
@NullMarked
package dev.filterable.spring;

import org.jspecify.annotations.NullMarked;
