package dev.filterable.spring.autoconfigure;

import dev.filterable.Limits;
import dev.filterable.Naming;
import dev.filterable.PagingStyle;
import dev.filterable.Settings;
import dev.filterable.web.ErrorFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The {@code filterable.*} settings. The text of each parameter is what an IDE shows.
 *
 * @param dialect Dialect of the endpoints that name none with the Speaks annotation: awx, nautobot, manageiq, concrete, bluecat, or the name of a plug-in such as rsql.
 * @param naming How filters, rows and OpenAPI spell names: as each dialect does, or in Java's camelCase.
 * @param paging Parameters that choose the page and the order: each dialect's own, or Spring Data's page, size and sort.
 * @param strict Whether Nautobot refuses an unknown parameter, or else logs and ignores it. The other dialects have no lenient mode.
 * @param defaultPageSize Page size of a request that names none. By default, the dialect's own.
 * @param maxPageSize Largest page size. By default, the dialect's own.
 * @param maxDepth Most levels of related rows that Nautobot's depth parameter nests, up to 10. With 0, the parameter is ignored.
 * @param ownParameters Query parameters that the application reads itself, and that no dialect gets to see.
 * @param errors Body of the answer to a bad query: the dialect's own, or RFC 9457 problem details.
 * @param answerOptions Whether OPTIONS on a list endpoint is answered with the dialect's description of it.
 * @param relaxedQueryChars Whether Tomcat accepts unencoded brackets, quotes and comparison signs in any query string.
 * @param openapiGroups Dialects that get a springdoc group of their own, served at /v3/api-docs/ and the dialect's name.
 * @param openapiCompact Whether OpenAPI lists only the common lookups of each member, and paths through one relation.
 * @param openapiIdsFromMethods Whether the ids of list operations in OpenAPI are made from the names of their methods.
 * @param jsonCheck The comparison, at start-up, of the exposed members with what the JSON mapper writes.
 * @param limits Bounds on the size of a request.
 */
@ConfigurationProperties("filterable")
record FilterableProperties(
        @Nullable String dialect,
        @DefaultValue("dialect") Naming naming,
        @DefaultValue("dialect") PagingStyle paging,
        @DefaultValue("true") boolean strict,
        @Nullable Integer defaultPageSize,
        @Nullable Integer maxPageSize,
        @DefaultValue("0") int maxDepth,
        @DefaultValue List<String> ownParameters,
        @DefaultValue("dialect") ErrorFormat errors,
        @DefaultValue("true") boolean answerOptions,
        @DefaultValue("false") boolean relaxedQueryChars,
        @DefaultValue List<String> openapiGroups,
        @DefaultValue("false") boolean openapiCompact,
        @DefaultValue("false") boolean openapiIdsFromMethods,
        @DefaultValue JsonCheckSettings jsonCheck,
        @DefaultValue Bounds limits) {

    /**
     * The {@code filterable.json-check.*} settings.
     *
     * @param enabled Whether to warn at start-up of each exposed member that the JSON mapper hides or may mask.
     * @param acknowledged Members that get no warning, such as Employee.salary, or Employee.* for a whole class.
     */
    record JsonCheckSettings(@DefaultValue("true") boolean enabled, @DefaultValue List<String> acknowledged) {}

    /**
     * The {@code filterable.limits.*} settings.
     *
     * @param queryLength Most characters in the encoded query string.
     * @param predicates Most tests in one request, search words included, and also most order keys.
     * @param listValues Most items in all lists of one request.
     * @param nesting Most levels of parentheses, up to 200.
     * @param pathRelations Most relations in one path.
     * @param regexLength Most characters in one regular expression.
     * @param numberDigits Most digits in one number.
     */
    record Bounds(
            @DefaultValue("131072") int queryLength,
            @DefaultValue("1000") int predicates,
            @DefaultValue("10000") int listValues,
            @DefaultValue("32") int nesting,
            @DefaultValue("6") int pathRelations,
            @DefaultValue("1000") int regexLength,
            @DefaultValue("100") int numberDigits) {
        Limits toLimits() {
            return Limits.defaults()
                    .with(Limits.Limit.QUERY_LENGTH, queryLength)
                    .with(Limits.Limit.PREDICATES, predicates)
                    .with(Limits.Limit.LIST_VALUES, listValues)
                    .with(Limits.Limit.NESTING, nesting)
                    .with(Limits.Limit.PATH_RELATIONS, pathRelations)
                    .with(Limits.Limit.REGEX_LENGTH, regexLength)
                    .with(Limits.Limit.NUMBER_DIGITS, numberDigits);
        }
    }

    FilterableProperties {
        requirePageSize("default-page-size", defaultPageSize);
        requirePageSize("max-page-size", maxPageSize);
    }

    private static void requirePageSize(String name, @Nullable Integer rows) {
        if (rows != null && rows < 1) {
            throw new IllegalArgumentException("filterable." + name + " must be at least 1, not " + rows + ".");
        }
    }

    Settings toSettings() {
        Settings settings = Settings.defaults()
                .withNaming(naming)
                .withPaging(paging)
                .withStrict(strict)
                .withMaxDepth(maxDepth)
                .withCompactOpenApi(openapiCompact)
                .withLimits(limits.toLimits())
                .withOwnParameters(ownParameters.toArray(String[]::new));
        if (defaultPageSize != null) {
            settings = settings.withDefaultPageSize(defaultPageSize);
        }
        return maxPageSize == null ? settings : settings.withMaxPageSize(maxPageSize);
    }
}
