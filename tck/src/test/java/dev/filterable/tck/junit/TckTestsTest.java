package dev.filterable.tck.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.filterable.tck.Tck;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class TckTestsTest {
    private static final byte[] EVERY_ROW =
            """
            {"count": 2, "next": null, "previous": null, "results": [{"id": 1}, {"id": 2}]}
            """
                    .getBytes(StandardCharsets.UTF_8);

    private static final byte[] UNCOUNTED = "{\"results\": []}".getBytes(StandardCharsets.UTF_8);

    @Test
    void eachRuleFailsPassesOrIsAborted() throws Throwable {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                byte[] body = exchange.getRequestURI().toString().contains("count_disabled") ? UNCOUNTED : EVERY_ROW;
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        });
        server.start();
        try {
            URI books = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/books");
            Map<String, DynamicTest> tests = TckTests.of(Tck.anyData("awx", books))
                    .collect(Collectors.toMap(DynamicTest::getDisplayName, test -> test));

            assertThat(tests).hasSize(45);
            tests.get("awx.envelope").getExecutable().execute();
            assertThatThrownBy(tests.get("awx.compare").getExecutable()::execute)
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContainingAll("The filter is ignored", "curl ");
            assertThatThrownBy(tests.get("awx.role").getExecutable()::execute).isInstanceOf(TestAbortedException.class);
        } finally {
            server.stop(0);
        }
    }
}
