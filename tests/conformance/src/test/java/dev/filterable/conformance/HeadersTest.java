package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A header is either sent or refused. */
class HeadersTest {
    private final Api shop = new Bookshop(12);

    @Test
    void theCommandLineSendsRestrictedHeaders() throws Exception {
        try (Server server = Server.of(shop)) {
            Run run = Run.inOwnJvm(
                    Map.of(),
                    "awx",
                    server.url("/awx/vouchers"),
                    "--header=Host: shop.example",
                    "--header=Origin: https://app.example",
                    "--header=Sec-Fetch-Mode: cors",
                    "--strict");

            run.exits(0);
            assertThat(server.calls()).isNotEmpty().allSatisfy(call -> assertThat(call.headers())
                    .containsEntry("host", "shop.example")
                    .containsEntry("origin", "https://app.example")
                    .containsEntry("sec-fetch-mode", "cors"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Host", "origin", "Sec-Fetch-Mode", "Via", "Connection"})
    void aJvmThatWouldDropAHeaderRefusesIt(String name) {
        Run.against(shop, "awx", "vouchers", "--header", name + ": x")
                .cannotRun(name + ". Start it with -Dsun.net.http.allowRestrictedHeaders=true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Content-Length: 5", "transfer-encoding: chunked"})
    void aHeaderThatAnnouncesABodyIsRefused(String header) {
        Run.against(shop, "awx", "vouchers", "--header", header).cannotRun("describes a body");
    }

    @Test
    void aCurlLineLeavesOutADefaultThatWasReplaced() {
        Run run = Run.against(shop.ignoring("percent__gt"), "awx", "vouchers", "--header", "accept: */*");
        assertThat(run.exits(1).out()).contains("curl -sS -H 'accept: '\"$TCK_ACCEPT\" 'http");
    }
}
