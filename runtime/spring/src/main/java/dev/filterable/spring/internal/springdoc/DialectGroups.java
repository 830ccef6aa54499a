package dev.filterable.spring.internal.springdoc;

import dev.filterable.spring.internal.endpoint.DialectSettings;
import dev.filterable.spring.internal.endpoint.ListMethods;
import java.lang.reflect.Method;
import java.util.List;
import org.springdoc.core.models.GroupedOpenApi;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotationMetadata;

/**
 * Registers a springdoc group for each dialect in {@code filterable.openapi-groups}. A group of the application's own
 * cannot pick a dialect by its path, since springdoc filters while the path still holds the variable.
 */
public final class DialectGroups implements ImportBeanDefinitionRegistrar {
    private static final String SETTING = "filterable.openapi-groups";

    private final Environment environment;
    private final ClassLoader loader;

    DialectGroups(Environment environment, ResourceLoader application) {
        this.loader = DialectSettings.loaderOf(application);
        this.environment = environment;
    }

    @Override
    public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
        List<String> dialects =
                Binder.get(environment).bind(SETTING, Bindable.listOf(String.class)).orElseGet(List::of).stream()
                        .map(name ->
                                DialectSettings.dialect(SETTING, name, loader).id())
                        .distinct()
                        .toList();
        for (String dialect : dialects) {
            // Spring AOT can generate the call of a factory method, but not of an instance supplier.
            RootBeanDefinition group = new RootBeanDefinition(DialectGroups.class);
            group.setFactoryMethodName("group");
            group.setTargetType(GroupedOpenApi.class);
            group.setAutowireMode(AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR);
            group.getConstructorArgumentValues().addIndexedArgumentValue(0, dialect);
            registry.registerBeanDefinition(dialect + "FilterableGroup", group);
        }
    }

    /** Makes the group of one dialect. */
    public static GroupedOpenApi group(String dialect, ListMethods methods) {
        return GroupedOpenApi.builder()
                .group(dialect)
                .addOpenApiMethodFilter(method -> speaks(methods, method, dialect))
                .addOperationCustomizer((operation, handler) -> OperationExtension.DIALECT.put(operation, dialect))
                .build();
    }

    private static boolean speaks(ListMethods methods, Method method, String dialect) {
        return methods.all().stream()
                .filter(listMethod -> listMethod.handler().getMethod().equals(method))
                .flatMap(listMethod -> listMethod.endpoint().dialects().stream())
                .anyMatch(spoken -> spoken.id().equals(dialect));
    }
}
