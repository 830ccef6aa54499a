package dev.filterable.tck.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.http.Transport;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.protocol.Protocol;
import dev.filterable.tck.internal.rules.ApiResults.Untested;
import dev.filterable.tck.result.CannotRunException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the lists of an API by following the links from its root, and by trying the paths that a document names. */
final class CollectionFinder {
    private static final int MOST_REQUESTS = 2000;

    /** A GET on such a path may start or end a login. */
    private static final Pattern ABOUT_THE_LOGIN = Pattern.compile("(?i).*/(auth|(log|sign)[_-]?(in|out|off))/?");

    /** Links to single rows would lead through all of the data. A root may link to a version number, though. */
    private static final Pattern ONE_ROW = Pattern.compile(".*/(\\d+|\\p{XDigit}{8}-[\\p{XDigit}-]{27})/?");

    private final Transport server;
    private final Protocol protocol;
    private final Predicate<String> excluded;
    private final Queue<String> waiting = new ArrayDeque<>();
    private final Set<String> seen = new HashSet<>();
    private final List<String> collections = new ArrayList<>();
    private final List<Untested> untested = new ArrayList<>();

    /** What was found, in the order of the paths. */
    record Found(List<String> collections, List<Untested> untested) {}

    CollectionFinder(Transport server, Protocol protocol, Predicate<String> excluded) {
        this.server = server;
        this.protocol = protocol;
        this.excluded = excluded;
    }

    Found find(String root, List<String> described) {
        enqueue(root);
        described.forEach(this::enqueue);
        for (int visited = 0; !waiting.isEmpty(); visited++) {
            if (visited == MOST_REQUESTS) {
                throw new CannotRunException("More than " + MOST_REQUESTS + " paths lie under " + root
                        + ". Give a narrower --url, or leave some out with --exclude.");
            }
            String path = waiting.remove();
            try {
                visit(path, described.contains(path), path.equals(root));
            } catch (CannotRunException e) {
                if (path.equals(root)) {
                    throw e;
                }
                untested.add(new Untested(path, String.valueOf(e.getMessage()), true));
            }
        }
        return new Found(collections.stream().sorted().toList(), untested);
    }

    private void enqueue(String path) {
        if (!seen.add(Urls.withoutFinalSlash(path))
                || ABOUT_THE_LOGIN.matcher(path).matches()) {
            return;
        }
        if (excluded.test(path)) {
            untested.add(new Untested(path, "It is excluded.", false));
        } else {
            waiting.add(path);
        }
    }

    private void visit(String path, boolean described, boolean isRoot) {
        List<Param> oneRow = Param.join(protocol.paging().size(1), protocol.listing());
        Reply reply = get(path, oneRow);
        if (reply.status() == 400) {
            // An index may refuse the parameters of a list.
            reply = get(path, List.of());
        }
        JsonNode body = Json.parse(reply.body());
        JsonNode rows = body.path(protocol.rowsKey());
        if (reply.status() == 200 && rows.isArray() && rows.isEmpty()) {
            untested.add(new Untested(path, "It has no rows.", false));
        } else if ((reply.status() == 200 && rows.isArray()) || (reply.status() == 500 && !isRoot)) {
            collections.add(path);
        } else if (reply.status() == 200 && body.isArray() && !isRoot) {
            untested.add(new Untested(
                    path, "It is a bare array, without the dialect's '" + protocol.rowsKey() + "' member.", false));
        } else if (reply.status() == 200) {
            linksIn(body)
                    .flatMap(link -> below(path, link).stream())
                    .filter(link -> isRoot || !ONE_ROW.matcher(link).matches())
                    .forEach(this::enqueue);
        } else if (reply.status() == 401) {
            throw new CannotRunException(
                    "The server answered 401 to " + path + ". Send valid credentials with --header or --header-env.");
        } else if (!isRoot && (described || reply.status() == 403 || reply.crashed())) {
            untested.add(new Untested(path, "The server answered with " + reply.describe(), reply.crashed()));
        }
    }

    private Reply get(String path, List<Param> params) {
        Reply reply = server.send(Request.get(path, params));
        return reply.redirected() ? server.send(Request.get(Urls.withOtherEnding(path), params)) : reply;
    }

    private static Stream<String> linksIn(JsonNode node) {
        return node.isTextual()
                ? Urls.pathOfLink(node.asText()).stream()
                : node.valueStream().flatMap(CollectionFinder::linksIn);
    }

    /** Only links that lead further down are followed. Behind a proxy, they may lack the start of the path. */
    private static Optional<String> below(String index, String link) {
        String parent = Urls.withoutFinalSlash(index);
        return Urls.ancestors(parent).stream()
                .map(mount -> mount + link)
                .filter(path -> Urls.isWithin(path, parent))
                .findFirst();
    }
}
