package dev.filterable.spring.autoconfigure;

import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.endpoint.SharedContext;
import dev.filterable.spring.internal.response.Refusals;
import dev.filterable.spring.internal.springdoc.DialectGroups;
import dev.filterable.spring.internal.springdoc.GeneratedDocuments;
import dev.filterable.spring.internal.springdoc.ListOperations;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** Documents every endpoint that takes a {@code ListQuery}, if springdoc is on the class path. */
@AutoConfiguration(
        after = {FilterableAutoConfiguration.class, FilterableWebFluxAutoConfiguration.class},
        beforeName = "org.springdoc.core.configuration.SpringDocConfiguration")
@ConditionalOnClass(GlobalOpenApiCustomizer.class)
@ConditionalOnBean(ListMethods.class)
@Import(DialectGroups.class)
public final class FilterableSpringdocAutoConfiguration {
    FilterableSpringdocAutoConfiguration() {}

    @Bean
    ListOperations filterableListOperations(
            ListMethods methods, SharedContext shared, Refusals refusals, FilterableProperties properties) {
        return new ListOperations(
                methods, new GeneratedDocuments(methods, shared, refusals), properties.openapiIdsFromMethods());
    }
}
