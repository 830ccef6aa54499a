package dev.filterable.spring.jpa;

import dev.filterable.KeyLookup;
import dev.filterable.RequestContext;
import dev.filterable.jpa.JpaBackEnd;
import dev.filterable.spring.ReactiveRequestContextCustomizer;
import dev.filterable.spring.RequestContextCustomizer;
import dev.filterable.spring.internal.data.SortCheck;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hibernate.Session;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.util.function.SingletonSupplier;
import reactor.core.publisher.Mono;

/** Provides {@link JpaLists}, and checks the keys in requests against the database. */
@AutoConfiguration(
        afterName = {
            "org.springframework.boot.autoconfigure.orm.jpa.HibernateJpaAutoConfiguration",
            "org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration"
        })
@ConditionalOnClass({JpaBackEnd.class, Session.class, Specification.class})
@ConditionalOnSingleCandidate(EntityManagerFactory.class)
@ConditionalOnProperty(name = "filterable.jpa.enabled", matchIfMissing = true)
@EnableConfigurationProperties(JpaSettings.class)
public final class FilterableJpaAutoConfiguration {
    FilterableJpaAutoConfiguration() {}

    /** It is lazy, so that a database that it does not support stops only an application that injects it. */
    @Bean
    @Lazy
    @ConditionalOnMissingBean
    JpaLists filterableJpaLists(
            EntityManagerFactory factory, JpaSettings settings, ObjectProvider<JpaBackEndCustomizer> beans) {
        // Asked for late, since a customizer may need beans that in turn list rows.
        Supplier<List<JpaBackEndCustomizer>> customizers =
                SingletonSupplier.of(() -> beans.orderedStream().toList());
        JpaBackEndCustomizer all = plain -> {
            JpaBackEnd backEnd =
                    plain.withTimeout(settings.timeout()).withMaxStatementCost(settings.maxStatementCost());
            for (JpaBackEndCustomizer customizer : customizers.get()) {
                backEnd = Objects.requireNonNull(
                        customizer.customize(backEnd),
                        () -> customizer + " returned null. Return the back end that it was given to change nothing.");
            }
            return backEnd;
        };
        return settings.portable() ? JpaLists.portable(factory, all) : new JpaLists(factory, all);
    }

    @Bean
    SortCheck filterableJpaSortCheck(EntityManagerFactory factory) {
        return new RepositorySortCheck(factory);
    }

    /**
     * Each web stack has a class of its own, since Spring cannot read a class whose methods name a missing type. The
     * customizer runs first, so that the application's own can put another lookup in its place.
     */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class SpringMvcKeys {
        @Bean
        @Order(Ordered.HIGHEST_PRECEDENCE)
        RequestContextCustomizer filterableJpaKeys(ObjectProvider<JpaLists> lists, JpaSettings settings) {
            UnaryOperator<RequestContext> withKeys = withKeys(lists, settings);
            return (context, request) -> withKeys.apply(context);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    static class WebFluxKeys {
        @Bean
        @Order(Ordered.HIGHEST_PRECEDENCE)
        ReactiveRequestContextCustomizer filterableJpaKeys(ObjectProvider<JpaLists> lists, JpaSettings settings) {
            UnaryOperator<RequestContext> withKeys = withKeys(lists, settings);
            return (context, exchange) -> Mono.just(withKeys.apply(context));
        }
    }

    private static UnaryOperator<RequestContext> withKeys(ObjectProvider<JpaLists> beans, JpaSettings settings) {
        if (!settings.checkKeys()) {
            return UnaryOperator.identity();
        }
        KeyLookup keys = new LazyKeyLookup(beans);
        return context -> context.withKeys(keys);
    }
}
