package dev.filterable.web;

import dev.filterable.Access;
import dev.filterable.Naming;
import dev.filterable.PagingStyle;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.rest.Queries;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The query parameters that an endpoint's method reads itself. One that the dialect knows keeps its meaning. */
final class MethodParameters {
    private final Schema<?> schema;
    private final List<String> names;
    private final Access access;
    private final Map<Vocabulary, String[]> unknownNames = new ConcurrentHashMap<>();

    /** All that decides which names a dialect knows. */
    private record Vocabulary(String dialect, Naming naming, PagingStyle paging) {}

    MethodParameters(Schema<?> schema, List<String> names, Access access) {
        this.schema = schema;
        this.names = names;
        this.access = access;
    }

    List<String> names() {
        return names;
    }

    /** Returns settings that let through those names which mean nothing to the dialect. */
    Settings letThrough(Settings settings, QueryDialect dialect) {
        if (names.isEmpty()) {
            return settings;
        }
        String[] unknown = unknownNames.computeIfAbsent(
                new Vocabulary(dialect.id(), settings.naming(), settings.paging()),
                vocabulary -> unknownTo(dialect, vocabulary));
        return unknown.length == 0 ? settings : settings.withOwnParameters(unknown);
    }

    private String[] unknownTo(QueryDialect dialect, Vocabulary vocabulary) {
        RequestContext context = RequestContext.defaults()
                .withAccess(access)
                .withSettings(
                        Settings.defaults().withNaming(vocabulary.naming()).withPaging(vocabulary.paging()));
        return names.stream()
                .filter(name -> !Queries.isDialectParameter(schema, dialect, name, context))
                .toArray(String[]::new);
    }
}
