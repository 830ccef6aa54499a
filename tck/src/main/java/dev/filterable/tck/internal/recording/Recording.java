package dev.filterable.tck.internal.recording;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import dev.filterable.tck.internal.http.Connection;
import dev.filterable.tck.internal.http.HttpTransport;
import dev.filterable.tck.internal.http.ProxyVariables;
import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.http.Transport;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.CannotRunException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A recording, served by WireMock on loopback until it is closed. */
public final class Recording implements Transport, AutoCloseable {
    /** WireMock answers a miss with 404, which would look like the server's own refusal. */
    private static final String MISS = "filterable-tck: not recorded";

    private final WireMockServer wireMock;
    private final Transport client;
    private boolean missedARequest;

    private Recording(WireMockServer wireMock) {
        this.wireMock = wireMock;
        client = HttpTransport.verbatim(
                "http://127.0.0.1:" + wireMock.port(),
                new Connection(Map.of(), null, Connection.DEFAULT_TIMEOUT, 0, Integer.MAX_VALUE, ProxyVariables.NONE));
    }

    public static Recording serve(Path folder) {
        try {
            WireMockServer wireMock = new WireMockServer(WireMockConfiguration.options()
                    .bindAddress("127.0.0.1")
                    .dynamicPort()
                    .usingFilesUnderDirectory(folder.toAbsolutePath().toString())
                    .disableRequestJournal()
                    .templatingEnabled(false)
                    .extensions(new BodyTransformer(folder))
                    .gzipDisabled(true)
                    .stubRequestLoggingDisabled(true));
            requireCannedAnswers(wireMock, folder);
            wireMock.stubFor(WireMock.any(WireMock.anyUrl())
                    .atPriority(Integer.MAX_VALUE)
                    .willReturn(WireMock.status(404).withBody(MISS)));
            wireMock.start();
            return new Recording(wireMock);
        } catch (CannotRunException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new CannotRunException(
                    "WireMock cannot load " + folder + ": " + Texts.excerpt(String.valueOf(e.getMessage()), 200), e);
        }
    }

    /** A recording may come from someone else, and replaying it must not call out to any host. */
    private static void requireCannedAnswers(WireMockServer wireMock, Path folder) {
        boolean callsOut = wireMock.getStubMappings().stream()
                .anyMatch(stub -> stub.getResponse().isProxyResponse()
                        || Stream.of(stub.getServeEventListeners(), stub.getPostServeActions())
                                .anyMatch(actions -> actions != null && !actions.isEmpty()));
        if (callsOut) {
            throw new CannotRunException(folder + " holds a mapping with a proxy or a webhook. Remove it to replay.");
        }
    }

    @Override
    public Reply send(Request request) {
        Reply reply = client.send(request);
        if (reply.body().equals(MISS)) {
            missedARequest = true;
            throw new NotRecordedException(request);
        }
        return reply;
    }

    public boolean missedARequest() {
        return missedARequest;
    }

    @Override
    public void close() {
        wireMock.stop();
    }
}
