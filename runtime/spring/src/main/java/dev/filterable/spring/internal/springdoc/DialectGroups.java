package dev.filterable.spring.internal.springdoc;

import dev.filterable.Dialect;
import dev.filterable.spring.internal.endpoint.DialectChoice;
import dev.filterable.spring.internal.endpoint.ListEndpoints;
import java.lang.reflect.Method;
import java.util.Set;
import org.springdoc.core.models.GroupedOpenApi;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;

/**
 * Registers a springdoc group for each dialect in {@code filterable.openapi-groups}. A group of the application's own
 * cannot pick a dialect by its path, since springdoc filters while the path still holds the variable.
 */
public final class DialectGroups implements ImportBeanDefinitionRegistrar {
    private final Environment environment;

    DialectGroups(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
        Set<Dialect> dialects = Binder.get(environment)
                .bind("filterable.openapi-groups", Bindable.setOf(Dialect.class))
                .orElseGet(Set::of);
        for (Dialect dialect : dialects) {
            // Spring AOT can generate the call of a factory method, but not of an instance supplier.
            RootBeanDefinition group = new RootBeanDefinition(DialectGroups.class);
            group.setFactoryMethodName("group");
            group.setTargetType(GroupedOpenApi.class);
            group.setAutowireMode(AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR);
            group.getConstructorArgumentValues().addIndexedArgumentValue(0, dialect);
            registry.registerBeanDefinition(DialectChoice.nameOf(dialect) + "FilterableGroup", group);
        }
    }

    /** Makes the group of one dialect. */
    public static GroupedOpenApi group(Dialect dialect, ListEndpoints endpoints) {
        return GroupedOpenApi.builder()
                .group(DialectChoice.nameOf(dialect))
                .addOpenApiMethodFilter(method -> speaks(endpoints, method, dialect))
                .addOperationCustomizer((operation, handler) -> Marks.DIALECT.put(operation, dialect.name()))
                .build();
    }

    private static boolean speaks(ListEndpoints endpoints, Method method, Dialect dialect) {
        return endpoints.routes().stream()
                .map(ListEndpoints.Route::endpoint)
                .anyMatch(endpoint -> endpoint.handler().getMethod().equals(method)
                        && endpoint.choice().dialects().contains(dialect));
    }
}
