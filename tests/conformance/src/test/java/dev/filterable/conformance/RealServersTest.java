package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stands between the kit and a server in the wild. */
class RealServersTest {
    private static final String TOKEN = "s3cr3t/t0ken+value";

    private final Api shop = new Bookshop(12);

    @TempDir
    Path folder;

    private Run run(Api api, Object... options) {
        return Run.against(api, "awx", "vouchers", options);
    }

    private Api guarded(Api api) {
        return call -> ("Bearer " + TOKEN).equals(call.headers().get("authorization"))
                ? api.answer(call)
                : Response.json(401, "{\"detail\": \"Who are you?\"}");
    }

    @Test
    void aRefusedConnectionIsOneLine() throws IOException {
        Run.at("awx", "http://127.0.0.1:" + Java.freePort() + "/books").cannotRun("Cannot connect");
    }

    @Test
    void a401IsOneLine() {
        run(guarded(shop)).cannotRun("401");
    }

    @Test
    void aTokenThatExpiresInMidRunIsNoVerdict() {
        AtomicInteger calls = new AtomicInteger();
        run(call -> (calls.incrementAndGet() < 40 ? shop : guarded(shop)).answer(call))
                .cannotRun("401");
    }

    @Test
    void aLoginPageIsOneLine() {
        run(call -> new Response(200, Map.of("Content-Type", "text/html"), "<!doctype html><form>"))
                .cannotRun("HTML");
        run(call -> new Response(302, Map.of("Location", "/login?ticket=abc"), ""))
                .cannotRun("redirects");
    }

    @Test
    void anotherDialectOrAnEmptyCollectionIsNoVerdict() {
        try (Server server = Server.of(shop)) {
            Run.at("bluecat", server.url("/nautobot/vouchers")).cannotRun("--dialect");
            Run.at("awx", server.url("/awx/nothing")).cannotRun("404");
        }
        run(new Bookshop(0)).cannotRun("no rows");
    }

    @Test
    void aServerThatOffersNoFilterIsNoVerdict() {
        run(shop.when("(^|&)(?!page)\\w", Breakage.answering(400, "{\"detail\": \"No.\"}")), "--report", folder)
                .cannotRun("No filter could be judged");
        assertThat(folder.resolve("report.json")).content().contains("could not run", "not offered");
    }

    @Test
    void aRedirectThatAddsASlashIsFollowed() {
        run(call -> call.path().endsWith("/")
                        ? shop.answer(call)
                        : new Response(301, Map.of("Location", call.path() + "/?" + call.query()), ""))
                .exits(0);
    }

    @Test
    void onlyGetAndOptionsAreSent() {
        try (Server server = Server.of(shop)) {
            Run.DIALECTS.forEach(dialect ->
                    Run.at(dialect, server.url("/" + dialect + "/loans")).exits(0));
            assertThat(server.calls()).extracting(Call::method).containsOnly("GET", "OPTIONS");
        }
    }

    @Test
    void noCredentialReachesARecordingAReportOrALog() throws IOException {
        Api echoing = guarded(shop.renaming("^percent__gt$", "percent__gte")
                        .editingRows(row -> row.put("seen_by", TOKEN).put("password", "hunter2hunter2")))
                .when("nosuchfield", Breakage.answering(500, "Bad token " + TOKEN));
        Run run = run(echoing, "--header", "Authorization: Bearer " + TOKEN, "--record", folder, "--report", folder);

        assertThat(run.exits(1).rules("FAILED")).containsExactlyInAnyOrder("awx.compare", "awx.unknown");
        assertThat(run.out()).contains("$TCK_AUTHORIZATION").doesNotContain("s3cr3t");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile)).hasSizeGreaterThan(4).allSatisfy(file -> assertThat(file)
                    .content(StandardCharsets.UTF_8)
                    .doesNotContain("s3cr3t", "hunter2"));
        }
    }

    @Test
    void aMistypedCredentialIsNotEchoed() {
        List<Run> runs = List.of(
                Run.at("awx", "http://127.0.0.1/x", "--header", "Authorization:", "Bearer", "s3cr3t"),
                Run.at("awx", "http://127.0.0.1/x", "--header", "Bearer s3cr3t"),
                Run.at("awx", "http://127.0.0.1/x", "--header", "X-Key: s3cr3t\r\nX: y"),
                Run.at("awx", "http://127.0.0.1/x", "--header-env", "X-Key=s3cr3t"),
                Run.at("awx", "http://me:s3cr3t@127.0.0.1/x"),
                Run.at("awx", "http://127.0.0.1/x?token=s3cr3t"));
        assertThat(runs)
                .allSatisfy(
                        run -> assertThat(run.exits(2).err()).hasLineCount(1).doesNotContain("s3cr3t"));
    }

    @Test
    void anotherOriginNeverSeesACredential() {
        String document = "{\"paths\": {\"/vouchers\": {\"get\": {}}}}";
        try (Server other = Server.of(Breakage.answering(200, document))) {
            Api misleading = guarded(shop.editing((call, body) -> {
                if (body.hasNonNull("next")) {
                    body.put("next", other.url(body.path("next").asText()));
                }
            }));
            String header = "Authorization: Bearer " + TOKEN;
            run(misleading, "--header", header, "--openapi", other.url("/openapi.json"))
                    .exits(0);
            run(call -> new Response(307, Map.of("Location", other.url(call.path())), ""), "--header", header)
                    .cannotRun("redirects");

            assertThat(other.calls()).singleElement().satisfies(call -> {
                assertThat(call.path()).isEqualTo("/openapi.json");
                assertThat(call.headers()).doesNotContainKey("authorization");
            });
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {429, 503})
    void aBusyServerIsWaitedFor(int status) {
        AtomicInteger calls = new AtomicInteger();
        AtomicLong busyUntil = new AtomicLong(System.nanoTime());
        Api busy = call -> {
            if (calls.incrementAndGet() == 20) {
                busyUntil.set(System.nanoTime() + 900_000_000);
                return new Response(status, Map.of("Retry-After", "1"), "");
            }
            return System.nanoTime() - busyUntil.get() < 0 ? Response.json(500, "too soon") : shop.answer(call);
        };
        run(busy).exits(0);
        run(call -> new Response(status, Map.of("Retry-After", "0"), "")).cannotRun("keeps answering");
        run(call -> new Response(status, Map.of("Retry-After", "86400"), "")).cannotRun("pause");
        run(call -> new Response(status, Map.of("Retry-After", "Wed Jan  1 00:00:00 2200"), ""))
                .cannotRun("pause");
    }

    @Test
    void theRateAndTheBudgetAreKept() {
        try (Server server = Server.of(shop)) {
            long start = System.nanoTime();
            Run.at("awx", server.url("/awx/vouchers"), "--rate", 50, "--budget", 40)
                    .exits(0);
            int sent = server.calls().size();
            assertThat(sent).isBetween(20, 40);
            assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(20L * (sent - 1)));
        }
    }

    @Test
    void aSilentServerOrAHugeResponseStopsTheRun() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run.at("awx", "http://127.0.0.1:" + silent.getLocalPort() + "/x", "--timeout", 0.2)
                    .cannotRun("--timeout");
        }
        run(shop, "--max-response-bytes", 200).cannotRun("--max-response-bytes");
    }

    @Test
    void linksThatNeverEndDoNotHangTheRun() {
        AtomicInteger turn = new AtomicInteger();
        Api endless = shop.ignoring("turn")
                .editing((call, body) -> body.put("next", call.path() + "?turn=" + turn.incrementAndGet()));
        assertThat(run(endless).exits(1).rules("FAILED")).contains("awx.envelope");
    }

    @Test
    void aPrivateCaIsTrustedOnlyWhenGiven() throws Exception {
        Certificate certificate = Certificate.createIn(folder);
        try (Server server = Server.secure(shop, certificate.tls())) {
            Run.at("awx", server.url("/awx/vouchers")).cannotRun("--ca-cert");
            Run.at("awx", server.url("/awx/vouchers"), "--ca-cert", certificate.pem(), "--budget", 40)
                    .exits(0);
        }
    }
}
