package dev.filterable.spring.internal.endpoint;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.RowUrls;
import dev.filterable.Schema;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.term.RowKeys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.util.UriUtils;

/**
 * The application's single-row endpoints, from which the links in a response are chosen.
 *
 * <p>Where a type has several, a response links to the one whose path starts most like its own, so that
 * {@code /v2/books} links to {@code /v2/books/7}. Variables in that shared start, such as a tenant, keep the request's
 * values. An endpoint with any other variable cannot be linked to.
 */
public final class RowRoutes {
    private final Map<Key, List<Target>> targets = new HashMap<>();

    private record Key(Schema<?> schema, Dialect dialect) {}

    /** One path of an endpoint, with the dialect's name filled in. */
    private record Target(ListEndpoint endpoint, PathTemplate path, int keyIndex) {
        int sharedWith(PathTemplate from) {
            return Math.min(keyIndex, path.sharedWith(from));
        }

        boolean isReachable(PathTemplate from) {
            return IntStream.range(sharedWith(from), path.segments().size())
                    .allMatch(index -> index == keyIndex || path.isLiteral(index));
        }

        /** An endpoint does not find rows by a key that its view hides. */
        boolean takesKeysSeenWith(Access access) {
            Field<Object, ?> key = RowKeys.inLinks(Members.erased(endpoint.schema()), access);
            return key != null && !endpoint.hiddenByView().contains(key);
        }
    }

    /** What stands before and after the key in a link. */
    private record Link(String start, String end) {}

    RowRoutes(List<ListEndpoints.Route> routes) {
        for (ListEndpoints.Route route : routes) {
            ListEndpoint endpoint = route.endpoint();
            String variable = endpoint.keyVariable();
            if (variable != null && answersPlainGet(route.info())) {
                for (Dialect dialect : endpoint.choice().dialects()) {
                    for (String pattern : route.info().getPatternValues()) {
                        PathTemplate path = pathIn(dialect, pattern, endpoint);
                        targets.computeIfAbsent(new Key(endpoint.schema(), dialect), unused -> new ArrayList<>())
                                .add(new Target(endpoint, path, path.indexOf(variable)));
                    }
                }
            }
        }
    }

    /** A link has no query, so it cannot reach a mapping that needs a parameter. */
    private static boolean answersPlainGet(RequestMappingInfo info) {
        boolean get = info.getMethodsCondition().isEmpty()
                || info.getMethodsCondition().getMethods().contains(RequestMethod.GET);
        return get && info.getParamsCondition().getExpressions().stream().allMatch(condition -> condition.isNegated());
    }

    private static PathTemplate pathIn(Dialect dialect, String pattern, @Nullable ListEndpoint endpoint) {
        String variable = endpoint == null ? null : endpoint.choice().pathVariable();
        return PathTemplate.of(pattern).with(variable, DialectChoice.nameOf(dialect));
    }

    public boolean isEmpty() {
        return targets.isEmpty();
    }

    /**
     * Where a response comes from.
     *
     * @param endpoint the endpoint that sends it, unless the handler takes no query
     * @param pattern the path of the handler's mapping
     * @param base the request's URL up to the path that the pattern matched
     * @param path that path, still encoded
     */
    public record Source(@Nullable ListEndpoint endpoint, String pattern, String base, String path) {}

    /** Returns the links for one response. They are meant for one thread. */
    public RowUrls from(Source source, Dialect dialect, Access access) {
        PathTemplate from = pathIn(dialect, source.pattern(), source.endpoint());
        Map<Schema<?>, Optional<Link>> chosen = new HashMap<>();
        return (schema, key) -> chosen.computeIfAbsent(schema, unused -> nearest(new Key(schema, dialect), from, access)
                        .map(target -> link(target, from, source)))
                .map(link -> link.start() + key + link.end())
                .orElse(null);
    }

    private Optional<Target> nearest(Key key, PathTemplate from, Access access) {
        return targets.getOrDefault(key, List.of()).stream()
                .filter(target -> target.isReachable(from) && target.takesKeysSeenWith(access))
                .min(Comparator.<Target>comparingInt(target -> -target.sharedWith(from))
                        .thenComparing(target -> target.path().endsWithSlash() != prefersFinalSlash(key.dialect()))
                        .thenComparingInt(target -> target.path().segments().size())
                        .thenComparing(target -> String.join("/", target.path().segments())));
    }

    /** The products that are built on Django end a row's URL in a slash, and the awx client expects it. */
    private static boolean prefersFinalSlash(Dialect dialect) {
        return switch (dialect) {
            case AWX, NAUTOBOT, CONCRETE -> true;
            case MANAGEIQ, BLUECAT -> false;
        };
    }

    private static Link link(Target target, PathTemplate from, Source source) {
        List<String> requested = List.of(source.path().split("/", -1));
        List<String> segments = new ArrayList<>();
        for (int i = 0; i < target.path().segments().size(); i++) {
            boolean fromRequest = i < target.sharedWith(from) && !target.path().isLiteral(i) && i < requested.size();
            segments.add(
                    fromRequest
                            ? requested.get(i)
                            : UriUtils.encodePathSegment(
                                    target.path().segments().get(i), "UTF-8"));
        }
        String before = String.join("/", segments.subList(0, target.keyIndex()));
        List<String> after = segments.subList(target.keyIndex() + 1, segments.size());
        return new Link(source.base() + before + "/", after.isEmpty() ? "" : "/" + String.join("/", after));
    }
}
