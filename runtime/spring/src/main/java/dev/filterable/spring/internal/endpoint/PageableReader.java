package dev.filterable.spring.internal.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.filterable.Filter;
import dev.filterable.InvalidFilterException;
import dev.filterable.PagingStyle;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.SpringDataParameters;
import dev.filterable.rest.Queries;
import dev.filterable.spring.ListQueryOf;
import dev.filterable.spring.internal.data.PageableDefaults;
import dev.filterable.spring.internal.data.SortCheck;
import dev.filterable.spring.internal.data.SpringDataSettings;
import dev.filterable.web.ListEndpoint;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.util.UriUtils;

/** Decides whether a method's {@code Pageable} is made from its query, and gives the endpoint Spring Data's settings. */
public final class PageableReader implements PagingArguments.Reader {
    private static final Log LOG = LogFactory.getLog(PageableReader.class);

    private final Settings shared;
    private final Supplier<SpringDataSettings> springData;
    private final ObjectProvider<SortCheck> checks;

    public PageableReader(Settings shared, ApplicationContext application, ObjectProvider<SortCheck> checks) {
        this.shared = shared;
        // Asked for late, since Spring Data's customizers are beans.
        this.springData = SingletonSupplier.of(() -> new SpringDataSettings(application));
        this.checks = checks;
    }

    @Override
    public @Nullable PagingArguments read(
            HandlerMethod handler, Schema<?> schema, @Nullable PagingStyle declared, ListEndpoint.Builder<?> endpoint) {
        List<MethodParameter> pageables = parametersOf(handler, Pageable.class);
        List<MethodParameter> sorts = parametersOf(handler, Sort.class);
        List<MethodParameter> all =
                Stream.concat(pageables.stream(), sorts.stream()).toList();
        // Several of a kind page several lists, and nothing tells which one is the query's.
        if (all.isEmpty() || pageables.size() > 1 || sorts.size() > 1) {
            return null;
        }
        PageableDefaults defaults = defaultsOf(handler, all);
        if (defaults == null) {
            return null;
        } else if (declared == null && readsPagingItself(schema, defaults)) {
            LOG.warn(
                    handler + " takes a Pageable or a Sort that is not validated, because one of "
                            + defaults.parameters().names()
                            + " is declared as an own parameter. Remove those names from filterable.own-parameters and @Filterable(ownParameters), or add @Speaks(paging = PagingStyle.SPRING_DATA) to the method.");
            return null;
        } else if (declared == null && workedWithSpringDatasResolver(handler, schema, defaults, endpoint)) {
            LOG.warn(
                    handler + " takes a Pageable or a Sort that is not validated, because its dialect accepts "
                            + defaults.parameters().page() + " and "
                            + defaults.parameters().size() + " already. Callers can sort by any attribute."
                            + " Set filterable.paging=spring-data, or add @Speaks(paging = PagingStyle.SPRING_DATA) to the method.");
            return null;
        }
        PagingStyle style = declared == null ? PagingStyle.SPRING_DATA : declared;
        // Callers of such a method could order it only by the dialect's parameter, so that one must go on working.
        PageableDefaults inForce =
                declared == null && mayBeFromFirstRelease(handler, schema) ? defaults.withDialectOrder() : defaults;
        PageableArguments arguments =
                new PageableArguments(all, inForce, checks.orderedStream().toList());
        endpoint.settings(settings -> inForce.applyTo(settings.withPaging(style)));
        validateWith(arguments, endpoint);
        return arguments;
    }

    private static <T> void validateWith(PageableArguments arguments, ListEndpoint.Builder<T> endpoint) {
        endpoint.afterParsing(arguments::fit);
    }

    /** A parameter with an annotation such as {@code @RequestAttribute} does not come from the query string. */
    private static List<MethodParameter> parametersOf(HandlerMethod handler, Class<?> type) {
        return Arrays.stream(handler.getMethodParameters())
                .filter(parameter -> parameter.getParameterType() == type)
                .filter(parameter -> Arrays.stream(parameter.getParameterAnnotations())
                        .noneMatch(annotation -> annotation
                                .annotationType()
                                .getPackageName()
                                .equals(RequestParam.class.getPackageName())))
                .toList();
    }

    private @Nullable PageableDefaults defaultsOf(HandlerMethod handler, List<MethodParameter> parameters) {
        try {
            return springData.get().defaultsOf(parameters);
        } catch (IllegalArgumentException | IllegalStateException unusable) {
            LOG.warn(handler + " has paging defaults that Spring Data refuses: " + unusable.getMessage());
            return null;
        }
    }

    /** Release 0.1.0 needed the three names as own parameters. Spring Data's resolver goes on serving such a method. */
    private boolean readsPagingItself(Schema<?> schema, PageableDefaults defaults) {
        return shared.paging() != PagingStyle.SPRING_DATA
                && defaults.parameters().names().stream()
                        .anyMatch(name -> shared.ownParameters().contains(name)
                                || schema.ownParameters().contains(name));
    }

    /**
     * Release 0.1.0 needed no own parameters where the dialect lets a request for Spring Data's first page through, as
     * ManageIQ does.
     */
    private boolean workedWithSpringDatasResolver(
            HandlerMethod handler, Schema<?> schema, PageableDefaults defaults, ListEndpoint.Builder<?> endpoint) {
        if (!mayBeFromFirstRelease(handler, schema)) {
            return false;
        }
        SpringDataParameters names = defaults.parameters();
        String firstPage = UriUtils.encode(names.page(), UTF_8) + "=" + names.firstPage() + "&"
                + UriUtils.encode(names.size(), UTF_8) + "=1";
        return endpoint.build().dialects().stream().allMatch(dialect -> keepsEveryRow(schema, dialect, firstPage));
    }

    /** Release 0.1.0 had no setting for paging, no DTOs and no {@code @ListQueryOf}. */
    private boolean mayBeFromFirstRelease(HandlerMethod handler, Schema<?> schema) {
        return shared.paging() != PagingStyle.SPRING_DATA
                && schema.projection() == null
                && !handler.hasMethodAnnotation(ListQueryOf.class);
    }

    private boolean keepsEveryRow(Schema<?> schema, QueryDialect dialect, String rawQuery) {
        RequestContext context = RequestContext.defaults().withSettings(shared);
        try {
            return Queries.parse(schema, dialect, rawQuery, context).filter().equals(Filter.always());
        } catch (InvalidFilterException refused) {
            return false;
        }
    }
}
