package dev.filterable.web;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.Experimental;
import dev.filterable.Field;
import dev.filterable.ListQuery;
import dev.filterable.QueryDialect;
import dev.filterable.RowUrls;
import dev.filterable.Schema;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.SingleRows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An application's single-row endpoints, from which the links in a response are chosen. It is immutable.
 *
 * <p>Where a type has several, a response links to the one whose path starts most like its own, so that
 * {@code /v2/books} links to {@code /v2/books/7}. Variables in that shared start, such as a tenant, keep the request's
 * values. An endpoint with any other variable cannot be linked to.
 */
@Experimental
public final class RowRoutes {
    /** The products that are built on Django end a row's URL in a slash, and the awx client expects it. */
    private static final Set<QueryDialect> PREFER_FINAL_SLASH = Set.of(Dialect.AWX, Dialect.NAUTOBOT, Dialect.CONCRETE);

    private final Map<Key, List<Target>> targets;

    private record Key(Schema<?> schema, String dialectId) {}

    /** One path of an endpoint, with the dialect's name filled in. */
    private record Target(ListEndpoint<?> endpoint, QueryDialect dialect, PathTemplate path, int keyIndex) {
        Key key() {
            return new Key(endpoint.schema(), dialect.id());
        }

        int sharedWith(PathTemplate from) {
            return Math.min(keyIndex, path.sharedWith(from));
        }

        boolean isReachable(PathTemplate from) {
            return IntStream.range(sharedWith(from), path.segments().size())
                    .allMatch(index -> index == keyIndex || path.isLiteral(index));
        }

        /** An endpoint does not find rows by a key that it hides. */
        boolean takesKeysSeenWith(Access access) {
            Field<?, ?> key = SingleRows.keyField(endpoint.schema(), access);
            return key != null && !endpoint.hiddenMembers().contains(key);
        }

        boolean endsAsItsDialectPrefers() {
            return path.endsWithSlash() == PREFER_FINAL_SLASH.contains(dialect);
        }
    }

    /** What stands before and after the key in a link. */
    private record Link(String start, String end) {}

    private RowRoutes(List<Target> targets) {
        this.targets = targets.stream().collect(Collectors.groupingBy(Target::key));
    }

    /** Starts with no routes. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns the envelope with a link in each row whose type has a single-row endpoint. An envelope that has its own
     * {@link RowUrls} is returned as it is.
     *
     * @param from the endpoint that answers the request, or null if the handler parsed the query itself
     */
    public <T> Envelope<T> withLinks(Envelope<T> envelope, EndpointRequest request, @Nullable ListEndpoint<?> from) {
        if (targets.isEmpty() || !envelope.rowUrls().equals(RowUrls.NONE)) {
            return envelope;
        }
        ListQuery.Source source = Objects.requireNonNull(envelope.page().query().source());
        return envelope.withRowUrls(
                urls(request, from, source.dialect(), source.context().access()));
    }

    /** Returns the links for one response. They are meant for one thread. */
    RowUrls urls(EndpointRequest request, @Nullable ListEndpoint<?> endpoint, QueryDialect dialect, Access access) {
        PathTemplate from = PathTemplate.of(request.pattern())
                .with(endpoint == null ? null : endpoint.dialectVariable(), dialect.id());
        Function<Schema<?>, Optional<Link>> choose = schema ->
                nearest(new Key(schema, dialect.id()), from, access).map(target -> link(target, from, request));
        Map<Schema<?>, Optional<Link>> chosen = new HashMap<>();
        return (schema, key) -> chosen.computeIfAbsent(schema, choose)
                .map(link -> link.start() + key + link.end())
                .orElse(null);
    }

    private Optional<Target> nearest(Key key, PathTemplate from, Access access) {
        return targets.getOrDefault(key, List.of()).stream()
                .filter(target -> target.isReachable(from) && target.takesKeysSeenWith(access))
                .min(Comparator.<Target>comparingInt(target -> -target.sharedWith(from))
                        .thenComparing(target -> !target.endsAsItsDialectPrefers())
                        .thenComparingInt(target -> target.path().segments().size())
                        .thenComparing(target -> target.path().toString()));
    }

    private static Link link(Target target, PathTemplate from, EndpointRequest request) {
        List<String> requested = List.of(request.path().split("/", -1));
        List<String> segments = new ArrayList<>();
        for (int i = 0; i < target.path().segments().size(); i++) {
            boolean fromRequest = i < target.sharedWith(from) && !target.path().isLiteral(i) && i < requested.size();
            segments.add(fromRequest ? requested.get(i) : target.path().encoded(i));
        }
        String before = String.join("/", segments.subList(0, target.keyIndex()));
        List<String> after = segments.subList(target.keyIndex() + 1, segments.size());
        return new Link(request.baseUrl() + before + "/", after.isEmpty() ? "" : "/" + String.join("/", after));
    }

    /** Collects the routes. */
    public static final class Builder {
        private final List<Target> targets = new ArrayList<>();

        private Builder() {}

        /**
         * Adds a path at which an endpoint answers a GET with no query. An endpoint that serves a list is ignored.
         *
         * @param pattern a path such as {@code /books/{id}}, which starts at the {@linkplain EndpointRequest#of base URL}
         * @throws EndpointException if the path lacks a variable that the endpoint reads
         */
        public Builder add(ListEndpoint<?> endpoint, String pattern) {
            endpoint.checkPath(pattern);
            String keyVariable = endpoint.keyVariable();
            if (keyVariable != null) {
                for (QueryDialect dialect : endpoint.dialects()) {
                    PathTemplate path = PathTemplate.of(endpoint.pathIn(dialect, pattern));
                    targets.add(new Target(endpoint, dialect, path, path.indexOf(keyVariable)));
                }
            }
            return this;
        }

        /** Returns the routes that were added. */
        public RowRoutes build() {
            return new RowRoutes(targets);
        }
    }
}
