package dev.filterable.spring.jpa;

import dev.filterable.KeyLookup;
import dev.filterable.jpa.JpaBackEnd;
import dev.filterable.spring.RequestContextCustomizer;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.hibernate.Session;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.util.function.SingletonSupplier;

/** Provides {@link JpaLists}, and checks the keys in requests against the database. */
@AutoConfiguration(
        afterName = {
            "org.springframework.boot.autoconfigure.orm.jpa.HibernateJpaAutoConfiguration",
            "org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration"
        })
@ConditionalOnClass({JpaBackEnd.class, Session.class, Specification.class})
@ConditionalOnSingleCandidate(EntityManagerFactory.class)
@EnableConfigurationProperties(JpaSettings.class)
public final class FilterableJpaAutoConfiguration {
    FilterableJpaAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    JpaLists filterableJpaLists(
            EntityManagerFactory factory, JpaSettings settings, ObjectProvider<JpaBackEndCustomizer> beans) {
        // Asked for late, since a customizer may need beans that in turn list rows.
        Supplier<List<JpaBackEndCustomizer>> customizers =
                SingletonSupplier.of(() -> beans.orderedStream().toList());
        return new JpaLists(factory, plain -> {
            JpaBackEnd backEnd =
                    plain.withTimeout(settings.timeout()).withMaxStatementCost(settings.maxStatementCost());
            for (JpaBackEndCustomizer customizer : customizers.get()) {
                backEnd = Objects.requireNonNull(
                        customizer.customize(backEnd),
                        () -> customizer + " returned null. Return the back end that it was given to change nothing.");
            }
            return backEnd;
        });
    }

    /** It runs first, so that the application's own customizers can put another lookup in its place. */
    @Bean
    @Order(Ordered.HIGHEST_PRECEDENCE)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnSingleCandidate(JpaLists.class)
    RequestContextCustomizer filterableJpaKeys(JpaLists lists, JpaSettings settings) {
        KeyLookup keys = lists.keys();
        return (context, request) -> settings.checkKeys() ? context.withKeys(keys) : context;
    }
}
