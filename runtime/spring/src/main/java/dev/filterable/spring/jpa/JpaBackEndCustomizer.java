package dev.filterable.spring.jpa;

import dev.filterable.jpa.JpaBackEnd;

/**
 * A bean that adjusts the back end for each use of {@link JpaLists}, on the thread of the request. It is the place to
 * say which rows a caller may see, since it also bounds counts, related rows and the checks of keys. Several run in the
 * order of their {@code @Order}.
 *
 * <pre>{@code
 * @Bean
 * JpaBackEndCustomizer ownTenantOnly() {
 *     return jpa -> jpa.withVisible(Owned.class, (row, query, cb) -> cb.equal(row.get("tenant"), Tenants.current()));
 * }
 * }</pre>
 */
@FunctionalInterface
public interface JpaBackEndCustomizer {
    /** Returns the back end to use. */
    JpaBackEnd customize(JpaBackEnd backEnd);
}
