package dev.filterable.tck.internal.openapi;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.http.Transport;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.CannotRunException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Looks for a server's OpenAPI document at the addresses where common frameworks put it. */
public final class OpenApiFinder {

    private static final List<String> UNDER_ANY_PATH =
            List.of("/openapi.json", "/swagger.json", "/schema/", "/v3/api-docs");
    private static final List<String> UNDER_THE_LIKELIEST_PATHS =
            List.of("/openapi.yaml", "/openapi", "/openapi-schema.json", "/docs/?format=openapi", "/q/openapi");

    private OpenApiFinder() {}

    /** The first document that describes the collection. */
    public static Optional<OpenApiDocument> forCollection(Transport server, String path) {
        return find(server, Urls.ancestors(path), document -> document.describes(path));
    }

    /** The first document that describes any list at or below the root. */
    public static Optional<OpenApiDocument> forApi(Transport server, String root) {
        return find(
                server, Urls.ancestors(Urls.withoutFinalSlash(root) + "/any"), document -> !document.listsUnder(root)
                        .isEmpty());
    }

    private static Optional<OpenApiDocument> find(
            Transport server, List<String> places, Predicate<OpenApiDocument> fits) {
        for (String address : addresses(places)) {
            Request request = Request.get(
                    Texts.split(address, "?").get(0), Param.ofLink(address).orElseThrow());
            Optional<OpenApiDocument> document =
                    documentIn(server.send(request), address).filter(fits);
            if (document.isPresent()) {
                return document;
            }
        }
        return Optional.empty();
    }

    private static List<String> addresses(List<String> places) {
        List<String> likeliestFirst = places.stream()
                .sorted(Comparator.comparing((String place) -> !place.endsWith("/api")))
                .toList();
        return Stream.concat(
                        likeliestFirst.stream().limit(4).flatMap(place -> UNDER_ANY_PATH.stream()
                                .map(place::concat)),
                        likeliestFirst.stream().limit(2).flatMap(place -> UNDER_THE_LIKELIEST_PATHS.stream()
                                .map(place::concat)))
                .toList();
    }

    private static Optional<OpenApiDocument> documentIn(Reply reply, String address) {
        if (reply.status() != 200 || reply.isHtml()) {
            return Optional.empty();
        }
        try {
            return Optional.of(OpenApiDocument.parse(reply.body(), address, null))
                    .filter(OpenApiDocument::hasPaths);
        } catch (CannotRunException neitherJsonNorYaml) {
            return Optional.empty();
        }
    }
}
