package dev.filterable.internal.request;

import dev.filterable.Access;
import dev.filterable.InvalidFilterException;
import dev.filterable.Problem;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.Sort;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.url.QueryString;
import dev.filterable.internal.util.Lists;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One query string while it is being read: its parameters, its budget, and what has been found wrong with it. */
public final class Request {
    private final Schema<Object> schema;
    private final QueryDialect dialect;
    private final String rawQuery;
    private final Budget budget;
    private RequestContext context;
    private @Nullable List<Parameter> unread;
    private @Nullable List<Problem> problems;
    private PagingParameters dialectPaging = PagingParameters.NONE;

    /** Only {@link NameMemo} uses it. */
    NameMemo.@Nullable Names<?> recentNames;

    public Request(Schema<Object> schema, QueryDialect dialect, String rawQuery, RequestContext context) {
        this.schema = schema.withNaming(context.settings().naming());
        this.dialect = dialect;
        this.rawQuery = rawQuery;
        this.context = context;
        this.budget = new Budget(context.settings().limits());
    }

    /** Hands over the parameters that nobody has taken yet. The list is the taker's to change. */
    public List<Parameter> takeParameters() {
        List<Parameter> rest = unread == null ? decode() : unread;
        unread = List.of();
        return rest;
    }

    /** Hands over the values of one parameter. */
    public List<String> take(String name) {
        if (unread == null) {
            unread = decode();
        }
        List<String> values = new ArrayList<>();
        for (Iterator<Parameter> rest = unread.iterator(); rest.hasNext(); ) {
            Parameter parameter = rest.next();
            if (parameter.name().equals(name)) {
                values.add(parameter.value());
                rest.remove();
            }
        }
        return values;
    }

    /** Decodes the parameters, and leaves out the application's own. */
    private List<Parameter> decode() {
        try {
            budget.queryLength(rawQuery.length());
        } catch (Refusal refusal) {
            report("", refusal);
        }
        List<Parameter> parameters = QueryString.decode(rawQuery, this::add);
        if (!schema.ownParameters().isEmpty() || !settings().ownParameters().isEmpty()) {
            parameters.removeIf(parameter -> isOwn(schema, settings(), parameter.name())
                    && !PagingParameters.isSpringData(settings(), parameter.name()));
        }
        return parameters;
    }

    /** Tells whether a parameter is kept from the dialect, because the application or Spring Data's paging reads it. */
    public static boolean isOwn(Schema<?> schema, Settings settings, String name) {
        return schema.ownParameters().contains(name)
                || settings.ownParameters().contains(name)
                || PagingParameters.isSpringData(settings, name);
    }

    /** Replaces the parameters with one that the dialect is to read, even if it is the application's own. */
    public void probeWith(Parameter parameter) {
        unread = new ArrayList<>(List.of(parameter));
    }

    /** Returns the dialect's own paging parameters, as far as its parser has declared them. */
    public PagingParameters dialectPaging() {
        return dialectPaging;
    }

    public void declarePaging(PagingParameters parameters) {
        dialectPaging = parameters;
    }

    /** Returns the view of the schema for the naming in force, so that a parser needs no naming rules of its own. */
    public Schema<Object> schema() {
        return schema;
    }

    public QueryDialect dialect() {
        return dialect;
    }

    public String rawQuery() {
        return rawQuery;
    }

    public RequestContext context() {
        return context;
    }

    public Settings settings() {
        return context.settings();
    }

    public Access access() {
        return context.access();
    }

    public Budget budget() {
        return budget;
    }

    /** Reads the time and stops the clock, so that the envelope reports the same moment. */
    public Instant now() {
        Instant now = context.clock().instant();
        context = context.withClock(Clock.fixed(now, ZoneOffset.UTC));
        return now;
    }

    /** Notes a fault and lets the reading go on, unless it is a limit: that ends the request at once. */
    public void report(String parameter, Refusal refusal) {
        Problem problem = refusal.problem(parameter);
        if (problem.code() == Problem.Code.LIMIT_EXCEEDED) {
            throw new InvalidFilterException(dialect, List.of(problem));
        }
        add(problem);
    }

    /** Reads a parameter if it was sent. The fallback stands in if it was not, and if it is refused. */
    public <V> V read(@Nullable Parameter parameter, Function<String, V> reader, V fallback) {
        if (parameter == null) {
            return fallback;
        }
        try {
            return reader.apply(parameter.value());
        } catch (Refusal refusal) {
            report(parameter.name(), refusal);
            return fallback;
        }
    }

    /** Reads the items of an order, reporting each bad one, and leaves out a key that an earlier one makes idle. */
    public List<Sort<Object>> order(@Nullable Parameter parameter, BiFunction<String, Integer, Sort<Object>> reader) {
        if (parameter == null) {
            return List.of();
        }
        Map<Sort<Object>, Sort<Object>> keys = new LinkedHashMap<>();
        List<String> items = Lists.split(parameter.value());
        int position = 0;
        for (int i = 0; i < items.size(); i++) {
            try {
                budget.orderKeys(items.size());
                Sort<Object> key = reader.apply(items.get(i), i);
                keys.putIfAbsent(new Sort<>(key.path(), key.field(), false, key.basis(), key.customField()), key);
            } catch (Refusal refusal) {
                report(parameter.name(), refusal.at(position));
            }
            position += items.get(i).length() + 1;
        }
        return List.copyOf(keys.values());
    }

    private void add(Problem problem) {
        if (problems == null) {
            problems = new ArrayList<>();
        }
        problems.add(problem);
    }

    /** Returns all that was reported so far. */
    public List<Problem> problems() {
        return problems == null ? List.of() : problems;
    }

    /** Returns the exception for all that was reported, which must be something. */
    public InvalidFilterException invalid() {
        return new InvalidFilterException(dialect, problems());
    }
}
