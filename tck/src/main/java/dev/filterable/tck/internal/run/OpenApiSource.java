package dev.filterable.tck.internal.run;

import dev.filterable.tck.internal.http.Connection;
import dev.filterable.tck.internal.http.HttpTransport;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.http.Transport;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.openapi.OpenApiReader;
import dev.filterable.tck.result.CannotRunException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/** Fetches or reads the document that {@code --openapi} names. */
public final class OpenApiSource {
    private OpenApiSource() {}

    public static Declarations read(String location, URI collection, Connection connection) {
        String path = Urls.path(collection);
        if (!location.matches("(?is)https?://.*")) {
            Path file = Path.of(location);
            return OpenApiReader.read(TextFiles.read(file), location, file, path);
        }
        URI url = Urls.checked(Urls.parse(location));
        boolean sameOrigin = Urls.origin(url).equals(Urls.origin(collection));
        Transport transport =
                new HttpTransport(Urls.origin(url), sameOrigin ? connection : connection.withoutHeaders());
        Reply reply = transport.send(
                Request.get(Urls.path(url), Param.ofLink(location).orElse(List.of())));
        String source = Urls.origin(url) + Urls.path(url);
        if (reply.status() != 200 || reply.isHtml()) {
            throw new CannotRunException(source + " gives no OpenAPI document (status " + reply.status()
                    + (reply.isHtml() ? ", HTML" : "") + "). Check --openapi, or save the document and pass the file.");
        }
        return OpenApiReader.read(reply.body(), source, null, path);
    }
}
