package dev.filterable.spring.internal.data;

import dev.filterable.SpringDataParameters;
import java.util.List;
import java.util.Objects;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.PageableDefault;
import org.springframework.data.web.PageableHandlerMethodArgumentResolver;
import org.springframework.data.web.SortHandlerMethodArgumentResolver;
import org.springframework.data.web.config.PageableHandlerMethodArgumentResolverCustomizer;
import org.springframework.data.web.config.SortHandlerMethodArgumentResolverCustomizer;

/** Asks Spring Data's own resolvers, set up as the application sets them up, for the names and defaults of a method. */
public final class SpringDataSettings {
    private static final String PAGEABLE = "spring.data.web.pageable.";

    private final PageableResolver pageables = new PageableResolver();
    private final SortResolver sorts = new SortResolver();

    /** In Spring MVC, Boot turns the properties into customizers. In WebFlux it does not, so they are read here. */
    public SpringDataSettings(ApplicationContext application) {
        Binder properties = Binder.get(application.getEnvironment());
        application
                .getBeanProvider(PageableHandlerMethodArgumentResolverCustomizer.class)
                .getIfUnique(() -> resolver -> readPageable(properties, resolver))
                .customize(pageables);
        application
                .getBeanProvider(SortHandlerMethodArgumentResolverCustomizer.class)
                .getIfUnique(() -> resolver -> properties
                        .bind("spring.data.web.sort.sort-parameter", String.class)
                        .ifBound(resolver::setSortParameter))
                .customize(sorts);
    }

    private static void readPageable(Binder properties, PageableHandlerMethodArgumentResolver resolver) {
        properties.bind(PAGEABLE + "page-parameter", String.class).ifBound(resolver::setPageParameterName);
        properties.bind(PAGEABLE + "size-parameter", String.class).ifBound(resolver::setSizeParameterName);
        properties.bind(PAGEABLE + "prefix", String.class).ifBound(resolver::setPrefix);
        properties.bind(PAGEABLE + "qualifier-delimiter", String.class).ifBound(resolver::setQualifierDelimiter);
        properties.bind(PAGEABLE + "one-indexed-parameters", Boolean.class).ifBound(resolver::setOneIndexedParameters);
        properties.bind(PAGEABLE + "max-page-size", Integer.class).ifBound(resolver::setMaxPageSize);
        properties
                .bind(PAGEABLE + "default-page-size", Integer.class)
                .ifBound(size -> resolver.setFallbackPageable(PageRequest.ofSize(size)));
    }

    /** Returns the defaults of a method, given its {@code Pageable} parameter, its {@code Sort} parameter, or both. */
    public PageableDefaults defaultsOf(List<MethodParameter> parameters) {
        Sort annotated = parameters.stream()
                .map(sorts::defaultOf)
                .filter(Sort::isSorted)
                .findFirst()
                .orElse(Sort.unsorted());
        return pageables.defaultsOf(parameters.get(0), sorts.nameOf(parameters.get(0)), annotated);
    }

    /** The resolvers tell their settings only to subclasses. */
    private static final class PageableResolver extends PageableHandlerMethodArgumentResolver {
        PageableDefaults defaultsOf(MethodParameter parameter, String sortName, Sort sort) {
            Pageable unasked = getPageable(parameter, null, null);
            SpringDataParameters names = new SpringDataParameters(
                    getParameterNameToUse(getPageParameterName(), parameter),
                    getParameterNameToUse(getSizeParameterName(), parameter),
                    sortName,
                    isOneIndexedParameters() ? 1 : 0,
                    unasked.isPaged() ? unasked.getPageNumber() : 0,
                    /* lenient= */ true,
                    /* takesDialectOrder= */ false);
            return new PageableDefaults(
                    names,
                    unasked.isPaged() ? unasked.getPageSize() : getMaxPageSize(),
                    MergedAnnotations.from(parameter.getParameterAnnotations()).isPresent(PageableDefault.class),
                    getMaxPageSize(),
                    sort.isSorted() ? sort : unasked.getSort());
        }
    }

    private static final class SortResolver extends SortHandlerMethodArgumentResolver {
        Sort defaultOf(MethodParameter parameter) {
            return Objects.requireNonNullElse(getDefaultFromAnnotationOrFallback(parameter), Sort.unsorted());
        }

        String nameOf(MethodParameter parameter) {
            return getSortParameter(parameter);
        }
    }
}
