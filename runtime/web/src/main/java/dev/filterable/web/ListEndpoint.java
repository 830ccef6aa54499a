package dev.filterable.web;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.Experimental;
import dev.filterable.InvalidFilterException;
import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.Naming;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.rest.Dialects;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Queries;
import dev.filterable.rest.SingleRows;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One route that serves a list, or a single row, on any web server. It is immutable and thread-safe.
 *
 * <pre>{@code
 * ListEndpoint<Book> endpoint = ListEndpoint.of(BookFilters.schema(), Dialect.AWX);
 *
 * EndpointRequest request = EndpointRequest.of("GET", "https://example.com", "/books", "title__icontains=dune");
 * EndpointResponse response = endpoint.handle(request, RequestContext.defaults(), query -> InMemory.list(query, books));
 * }</pre>
 *
 * <p>An adapter whose framework calls the application's method takes the steps of {@link #handle} one by one:
 * {@link #parse}, then {@link EndpointResponse#page} or {@link #error}, and {@link #options}.
 *
 * @param <T> the type of the rows
 */
@Experimental
public final class ListEndpoint<T> {
    private final Schema<T> schema;
    private final String name;
    private final DialectChoice choice;
    private final @Nullable String keyVariable;
    private final List<Member<?>> hiddenMembers;
    private final UnaryOperator<Settings> ownSettings;
    private final UnaryOperator<ListQuery<T>> afterParsing;
    private final MethodParameters methodParameters;

    private ListEndpoint(Builder<T> builder) {
        this.schema = builder.schema;
        this.name = builder.name;
        this.choice = DialectChoice.of(name, builder.namedDialects(), builder.dialectVariable, builder.defaultDialect);
        this.keyVariable = builder.keyVariable;
        this.hiddenMembers = List.copyOf(builder.hiddenMembers);
        RequestContext context = withMembersHidden(RequestContext.defaults());
        if (keyVariable != null && SingleRows.keyField(schema, context.access()) == null) {
            throw new EndpointException(
                    name + " takes a query @ByKey, but it sees no single key or UUID on " + schema.name() + ".",
                    "Give the type one key field or a UUID, and include it in the method's @JsonView if it has one.");
        }
        this.ownSettings = builder.settings;
        this.afterParsing = builder.afterParsing;
        this.methodParameters = new MethodParameters(schema, List.copyOf(builder.ownParameters), context.access());
    }

    /** Returns the endpoint that lists a schema's rows in one dialect. */
    public static <T> ListEndpoint<T> of(Schema<T> schema, QueryDialect dialect) {
        return builder(schema).dialects(List.of(dialect)).build();
    }

    /** Starts an endpoint that needs more than {@link #of} offers. */
    public static <T> Builder<T> builder(Schema<T> schema) {
        return new Builder<>(schema);
    }

    /**
     * Returns the dialect that a setting or an annotation names. The built-in ones are also found under the spellings
     * of a configuration file, such as {@code BLUE_CAT}. It reads the class path, so call it at start-up.
     *
     * @throws IllegalArgumentException if there is no such dialect
     */
    public static QueryDialect dialectNamed(String name, ClassLoader loader) {
        String letters = name.replaceAll("[^A-Za-z0-9]", "");
        for (Dialect builtIn : Dialect.values()) {
            if (builtIn.name().equalsIgnoreCase(letters)) {
                return builtIn;
            }
        }
        return Dialects.named(name.strip().toLowerCase(Locale.ROOT), loader);
    }

    /**
     * Answers GET, HEAD or OPTIONS, and any other method with a 405. An invalid query gets the dialect's error. Every
     * other exception from the back end is thrown to the caller.
     *
     * @param context the server's settings, with the caller and what that caller may see
     */
    public EndpointResponse handle(
            EndpointRequest request, RequestContext context, Function<ListQuery<T>, ResultPage<T>> backEnd) {
        return handle(request, context, query -> Envelope.of(backEnd.apply(query)), mappedRow -> {
            throw new IllegalStateException("Rows from ResultPage.map are written by your JSON library. Pass it to"
                    + " handle(request, context, query -> Envelope.of(page), rowAsJson).");
        });
    }

    /**
     * Answers a request with an envelope that may have the application's own rows, or {@linkplain RowRoutes links}.
     *
     * @param rowAsJson writes a row from {@link Envelope#withRows} or {@link ResultPage#map} as JSON text
     */
    public EndpointResponse handle(
            EndpointRequest request,
            RequestContext context,
            Function<ListQuery<T>, ? extends Envelope<?>> backEnd,
            Function<Object, String> rowAsJson) {
        String allowed = "GET, HEAD, OPTIONS";
        EndpointResponse response;
        try {
            response = switch (request.method()) {
                case "GET", "HEAD" -> EndpointResponse.page(backEnd.apply(parse(request, context)), request, rowAsJson);
                case "OPTIONS" ->
                    (keyVariable == null
                                    ? options(request, context, false)
                                    : EndpointResponse.ok(Map.of()).withoutBody())
                            .withHeader("Allow", allowed);
                default ->
                    EndpointResponse.problem(405, "Method Not Allowed", "Use one of " + allowed + ".")
                            .withHeader("Allow", allowed);
            };
        } catch (RuntimeException thrown) {
            response = error(thrown, request, ErrorFormat.DIALECT).orElseThrow(() -> thrown);
        }
        return request.method().equals("HEAD") ? response.withoutBody() : response;
    }

    /**
     * Returns the dialect of a request.
     *
     * @throws UnknownDialectException if the path names one that this endpoint does not speak
     */
    public QueryDialect dialect(EndpointRequest request) {
        return choice.pick(request);
    }

    /**
     * Reads a request's query, and the key in its path if the endpoint serves single rows. It blocks if the context's
     * {@link KeyLookup} does.
     *
     * @throws InvalidFilterException if the query is invalid
     * @throws UnknownDialectException if the path names a dialect that this endpoint does not speak
     */
    public ListQuery<T> parse(EndpointRequest request, RequestContext context) {
        QueryDialect dialect = dialect(request);
        RequestContext adapted = adapt(context, dialect);
        return keyVariable == null
                ? afterParsing.apply(Queries.parse(schema, dialect, request.rawQuery(), adapted))
                : SingleRows.parse(schema, dialect, request.pathVariable(keyVariable), request.rawQuery(), adapted);
    }

    /**
     * Returns the dialect's description of the collection. It has no {@code Allow} header, since only the server knows
     * what else is routed to the path.
     *
     * @param mayCreate whether the caller may create rows, without which Nautobot lists no choices
     */
    public EndpointResponse options(EndpointRequest request, RequestContext context, boolean mayCreate) {
        QueryDialect dialect = dialect(request);
        RequestContext adapted = adapt(context, dialect);
        return EndpointResponse.ok(
                dialect.options(schema.withNaming(adapted.settings().naming()), adapted, mayCreate));
    }

    /** Returns the response to an exception, or nothing if neither it nor a cause of it is the caller's fault. */
    public Optional<EndpointResponse> error(Throwable thrown, EndpointRequest request, ErrorFormat format) {
        if (thrown instanceof UnknownDialectException) {
            return Optional.of(EndpointResponse.problem(404, "Not Found", String.valueOf(thrown.getMessage())));
        }
        return Optional.ofNullable(EndpointResponse.faultIn(thrown))
                .map(fault -> EndpointResponse.error(fault, dialect(request), format));
    }

    /**
     * Returns a context that has this endpoint's settings, hides its hidden members and lets its own parameters through.
     * The other methods do this themselves. If the members are hidden already, the context keeps its very {@link Access}.
     */
    public RequestContext adapt(RequestContext context, QueryDialect dialect) {
        Settings settings = methodParameters.letThrough(ownSettings.apply(context.settings()), dialect);
        RequestContext narrowed = withMembersHidden(context);
        return settings == narrowed.settings() ? narrowed : narrowed.withSettings(settings);
    }

    /**
     * Checks the endpoint against the server's settings. Call it at start-up, and log what it returns.
     *
     * @return a warning, with its fix, for the own parameters that hide or share a name with a paging or order parameter
     * @throws EndpointException if two members would have the same name under the endpoint's naming
     */
    public List<String> check(RequestContext shared) {
        requireDistinctNames(ownSettings.apply(shared.settings()).naming());
        if (keyVariable != null) {
            return List.of();
        }
        return dialects().stream()
                .flatMap(dialect -> new PagingClashes(name, schema, dialect, adapt(shared, dialect))
                        .warnings(shared.settings().ownParameters(), methodParameters.names()).stream())
                .toList();
    }

    private void requireDistinctNames(Naming naming) {
        try {
            Objects.requireNonNull(schema.withNaming(naming));
        } catch (IllegalArgumentException collision) {
            throw new EndpointException(
                    name + " cannot use the naming " + naming + ".", String.valueOf(collision.getMessage()));
        }
    }

    private RequestContext withMembersHidden(RequestContext context) {
        return hiddenMembers.stream().noneMatch(context.access()::sees)
                ? context
                : context.withAccess(context.access().without(hiddenMembers.toArray(Member<?>[]::new)));
    }

    /**
     * Checks a path at which the endpoint is served, such as {@code /{dialect}/books/{id:\d+}}.
     *
     * @throws EndpointException if it lacks a variable that the endpoint reads
     */
    public void checkPath(String pattern) {
        PathTemplate path = PathTemplate.of(pattern);
        String dialectVariable = choice.pathVariable();
        if (dialectVariable != null && !path.has(dialectVariable)) {
            throw new EndpointException(
                    name + " takes its dialect from {" + dialectVariable + "}, which its path " + pattern + " lacks.",
                    "Add the variable to the path, or name one dialect in @Speaks.");
        } else if (keyVariable != null && path.indexOf(keyVariable) < 0) {
            throw new EndpointException(
                    name + " takes its key from {" + keyVariable + "}, which is no segment of its path " + pattern
                            + ".",
                    "Add the variable to the path, or name another in @ByKey.");
        }
    }

    /** Returns a path with a dialect's name in place of its variable, and the other variables written as {@code {id}}. */
    public String pathIn(QueryDialect dialect, String pattern) {
        return PathTemplate.of(pattern).with(dialectVariable(), dialect.id()).toString();
    }

    /** Returns the schema of the rows. */
    public Schema<T> schema() {
        return schema;
    }

    /** Returns the dialects that it speaks. */
    public List<QueryDialect> dialects() {
        return choice.dialects();
    }

    /** Returns the path variable that picks the dialect, or null if none does. */
    public @Nullable String dialectVariable() {
        return choice.pathVariable();
    }

    /** Returns the path variable that holds a row's key, or null if it serves a list. */
    public @Nullable String keyVariable() {
        return keyVariable;
    }

    /** Returns the members that it hides from every caller. */
    public List<Member<?>> hiddenMembers() {
        return hiddenMembers;
    }

    @Override
    public String toString() {
        return name;
    }

    /**
     * Collects what an endpoint declares.
     *
     * @param <T> the type of the rows
     */
    public static final class Builder<T> {
        private final Schema<T> schema;
        private final List<Supplier<QueryDialect>> dialects = new ArrayList<>();
        private final Set<String> ownParameters = new LinkedHashSet<>();
        private final Set<Member<?>> hiddenMembers = new LinkedHashSet<>();
        private String name;
        private @Nullable String dialectVariable;
        private @Nullable QueryDialect defaultDialect;
        private @Nullable String keyVariable;
        private UnaryOperator<Settings> settings = UnaryOperator.identity();
        private UnaryOperator<ListQuery<T>> afterParsing = UnaryOperator.identity();

        private Builder(Schema<T> schema) {
            this.schema = schema;
            this.name = "The endpoint for " + schema.name();
        }

        /** Sets what error messages call the endpoint, such as the name of its method. */
        public Builder<T> name(String endpointName) {
            this.name = endpointName;
            return this;
        }

        /** Adds dialects. Several need a {@link #dialectVariable}. */
        public Builder<T> dialects(Collection<? extends QueryDialect> spoken) {
            spoken.forEach(dialect -> dialects.add(() -> dialect));
            return this;
        }

        /** Adds dialects by their names, such as {@code rsql}. An unknown name makes {@link #build} fail. */
        public Builder<T> dialectsNamed(Collection<String> names, ClassLoader loader) {
            names.forEach(dialectName -> dialects.add(() -> find(dialectName, loader)));
            return this;
        }

        private QueryDialect find(String dialectName, ClassLoader loader) {
            try {
                return dialectNamed(dialectName, loader);
            } catch (IllegalArgumentException unknown) {
                throw new EndpointException(
                        name + " speaks the dialect '" + dialectName + "', which was not found.",
                        String.valueOf(unknown.getMessage()));
            }
        }

        /**
         * Sets the path variable that holds the name of the dialect; empty means none. With a variable and no added
         * dialects, the endpoint speaks the five of {@link Dialect}.
         */
        public Builder<T> dialectVariable(String variable) {
            this.dialectVariable = variable.isEmpty() ? null : variable;
            return this;
        }

        /** Sets the dialect that applies if there is neither an added one nor a variable. */
        public Builder<T> defaultDialect(@Nullable QueryDialect dialect) {
            this.defaultDialect = dialect;
            return this;
        }

        /** Makes the endpoint serve the single row whose key or UUID is in this path variable. Null means a list. */
        public Builder<T> keyVariable(@Nullable String variable) {
            this.keyVariable = variable;
            return this;
        }

        /** Lets through query parameters that the application reads. A name that the dialect knows keeps its meaning. */
        public Builder<T> ownParameters(Collection<String> names) {
            ownParameters.addAll(names);
            return this;
        }

        /** Hides members of the listed or related types from every caller, whatever the request's context allows. */
        public Builder<T> hiddenMembers(Collection<? extends Member<?>> members) {
            hiddenMembers.addAll(members);
            return this;
        }

        /**
         * Changes the server's settings for this endpoint alone, as in {@code s -> s.withNaming(Naming.CAMEL_CASE)}.
         * Several changes apply in turn. Each must give the same result if it is applied twice.
         */
        public Builder<T> settings(UnaryOperator<Settings> change) {
            UnaryOperator<Settings> earlier = settings;
            settings = shared -> change.apply(earlier.apply(shared));
            return this;
        }

        /** Changes or refuses each list query once it has been parsed. Several steps apply in turn. */
        public Builder<T> afterParsing(UnaryOperator<ListQuery<T>> step) {
            UnaryOperator<ListQuery<T>> earlier = afterParsing;
            afterParsing = query -> step.apply(earlier.apply(query));
            return this;
        }

        private List<QueryDialect> namedDialects() {
            Map<String, QueryDialect> byId = new LinkedHashMap<>();
            dialects.stream().map(Supplier::get).forEach(dialect -> byId.putIfAbsent(dialect.id(), dialect));
            return List.copyOf(byId.values());
        }

        /**
         * Returns the endpoint.
         *
         * @throws EndpointException if the declaration is incomplete or contradicts itself
         */
        public ListEndpoint<T> build() {
            return new ListEndpoint<>(this);
        }
    }
}
