package dev.filterable.dialects.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.filterable.Dialect;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.Lookup;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.rest.Queries;
import dev.filterable.rsql.RsqlDialect;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Spells one test or order in each dialect, and runs it on the {@link Visit}s. */
enum Requests {
    AWX(Dialect.AWX, "order_by=%s"),
    NAUTOBOT(Dialect.NAUTOBOT, "sort=%s"),
    MANAGEIQ(Dialect.MANAGEIQ, "sort_by=%s&sort_options=ignore_case"),
    CONCRETE(Dialect.CONCRETE, "ordering=%s"),
    BLUECAT(Dialect.BLUECAT, "orderBy=asc(%s)"),
    RSQL(RsqlDialect.INSTANCE, "sort=%s,asc");

    @SuppressWarnings("ImmutableEnumChecker") // A dialect has no state.
    final QueryDialect dialect;

    private final String order;

    Requests(QueryDialect dialect, String order) {
        this.dialect = dialect;
        this.order = order;
    }

    /** Returns the ids of the rows that pass a test, separated by spaces. */
    String found(String field, Lookup lookup, String value) {
        return found(spelled(field, lookup, value));
    }

    String sortedBy(String field) {
        return found(String.format(Locale.ROOT, order, field));
    }

    String found(String rawQuery) {
        return idsOf(Queries.parse(VisitFilters.schema(), dialect, rawQuery, RequestContext.defaults()));
    }

    static String idsOf(ListQuery<Visit> query) {
        return InMemory.list(query, Visit.rows()).rows().stream()
                .map(visit -> String.valueOf(visit.id))
                .collect(Collectors.joining(" "));
    }

    private String spelled(String field, Lookup lookup, String value) {
        int index = List.of(Lookup.EXACT, Lookup.GT, Lookup.GTE, Lookup.LT, Lookup.LTE)
                .indexOf(lookup);
        String suffix = List.of("", "__gt", "__gte", "__lt", "__lte").get(index);
        String sign = List.of("==", ">", ">=", "<", "<=").get(index);
        String function = List.of("eq", "gt", "ge", "lt", "le").get(index);
        String literal = field.equals("built") ? value : "'" + value + "'";
        return switch (this) {
            case AWX, NAUTOBOT, CONCRETE -> field + suffix + "=" + encoded(value);
            case MANAGEIQ -> "filter[]=" + encoded(field + sign.replace("==", "=") + value);
            case BLUECAT -> "filter=" + encoded(field + ":" + function + "(" + literal + ")");
            case RSQL -> "filter=" + encoded(field + sign + literal);
        };
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
