package dev.filterable.tck.internal.run;

import dev.filterable.tck.internal.http.Connection;
import dev.filterable.tck.internal.http.HttpTransport;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.http.Transport;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.openapi.OpenApiDocument;
import dev.filterable.tck.result.CannotRunException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/** Fetches or reads the document that {@code --openapi} names. */
public final class OpenApiSource {
    private OpenApiSource() {}

    public static OpenApiDocument read(String location, URI server, Connection connection) {
        if (!isUrl(location)) {
            Path file = Path.of(location);
            return OpenApiDocument.parse(TextFiles.read(file), location, file);
        }
        URI url = Urls.checked(Urls.parse(location));
        boolean sameOrigin = Urls.origin(url).equals(Urls.origin(server));
        Transport transport =
                new HttpTransport(Urls.origin(url), sameOrigin ? connection : connection.withoutHeaders());
        Reply reply = transport.send(
                Request.get(Urls.path(url), Param.ofLink(location).orElse(List.of())));
        String source = Urls.origin(url) + Urls.path(url);
        if (reply.status() != 200 || reply.isHtml()) {
            throw new CannotRunException(source + " gives no OpenAPI document (status " + reply.status()
                    + (reply.isHtml() ? ", HTML" : "") + "). Check --openapi, or save the document and pass the file.");
        }
        return OpenApiDocument.parse(reply.body(), source, null);
    }

    public static boolean isUrl(String location) {
        return location.matches("(?is)https?://.*");
    }
}
