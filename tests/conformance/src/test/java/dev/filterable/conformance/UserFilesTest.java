package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Profiles, known failures and other vendors' OpenAPI documents. */
class UserFilesTest {
    private final Api shop = new Bookshop(20);
    private final Api broken = shop.renaming("^percent__lt$", "percent__lte");

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "user", ".txt"), text);
    }

    @Test
    void aKnownFailurePassesTheRunUntilItIsMended() {
        Path known = folder.resolve("known.txt");
        Run.against(broken, "awx", "vouchers", "--write-known-failures", known).exits(1);

        assertThat(Run.against(broken, "awx", "vouchers", "--known-failures", known)
                        .exits(0)
                        .rules("KNOWN FAILURE"))
                .containsExactly("awx.compare");
        assertThat(Run.against(shop, "awx", "vouchers", "--known-failures", known)
                        .exits(1)
                        .rules("NOW PASSES"))
                .containsExactly("awx.compare");
    }

    @Test
    void aKnownFailureExcusesNoOtherRule() throws IOException {
        Run run =
                Run.against(broken.ignoring("code__in"), "awx", "vouchers", "--known-failures", file("awx.compare\n"));
        assertThat(run.exits(1).rules("FAILED")).containsExactly("awx.in");
        Run.against(shop, "awx", "vouchers", "--known-failures", file("\nawx.compair"))
                .cannotRun("line 2");
    }

    @Test
    void aProfileRenamesAndExcludes() throws IOException {
        Api renamed = broken.editingRows(row -> row.set("discount", row.remove("percent")));
        Run.against(renamed, "awx", "vouchers").exits(0);
        Run.against(renamed, "awx", "vouchers", "--profile", file("rename: {discount: percent}"))
                .exits(1);
        Run.against(broken, "awx", "vouchers", "--profile", file("{\"exclude\": [\"percent\"]}"))
                .exits(0);
    }

    @Test
    void aProfileNamesTheKey() throws IOException {
        Api misleading =
                shop.editingRows(row -> row.put("id", row.path("percent").asInt() % 2));
        Run.against(misleading, "awx", "vouchers").exits(1);
        Run.against(misleading, "awx", "vouchers", "--profile", file("key: code"))
                .exits(0);
        Run.against(shop, "awx", "vouchers", "--profile", file("kee: code")).cannotRun("'kee'");
    }

    @Test
    void aProfileNamesSecretsAndALenientServer() throws IOException {
        assertThat(Run.against(shop, "awx", "vouchers", "--profile", file("secret: [percent]"))
                        .rules("FAILED"))
                .containsExactly("awx.secret");
        Api lenient = shop.ignoring("nosuchfield|remark.*|days__lt");
        Run unexplained = Run.against(lenient, "nautobot", "loans");
        assertThat(unexplained.rules("ADVICE")).containsExactly("nautobot.strict");
        assertThat(unexplained.rules("FAILED")).containsExactly("nautobot.number");
        Run.against(lenient, "nautobot", "loans", "--profile", file("lenient: true"), "--strict")
                .exits(0);
    }

    @Test
    void refusingADeclaredFilterIsAFailure() throws IOException {
        String swagger =
                """
                swagger: "2.0"
                basePath: /awx
                parameters:
                  shorter: {name: days__%s, in: query, type: integer}
                paths:
                  /loans/{id}/: {get: {}}
                  /loans/:
                    get:
                      parameters:
                        - $ref: "#/parameters/shorter"
                """;
        Run.against(shop, "awx", "loans", "--openapi", file(swagger.formatted("gte")))
                .exits(0);
        assertThat(Run.against(shop, "awx", "loans", "--openapi", file(swagger.formatted("lt")))
                        .exits(1)
                        .rules("FAILED"))
                .containsExactly("awx.compare");
        assertThat(Run.against(shop, "awx", "vouchers", "--openapi", file(swagger))
                        .exits(0)
                        .out())
                .contains("describes no GET /awx/vouchers");
    }

    @Test
    void aLocalReferenceIsFollowedAndARemoteOneIsOnlyNoted() throws IOException {
        Files.writeString(folder.resolve("shorter.yaml"), "{name: days__lt, in: query, type: integer}");
        try (Server remote = Server.of(Breakage.answering(200, "{}"))) {
            Path document = file("paths: {/loans: {get: {parameters: [{$ref: shorter.yaml}, {$ref: '%s'}]}}}"
                    .formatted(remote.url("/longer.yaml?key=s3cr3t")));
            Run run = RecordingTest.assertReplayAgrees(folder, shop, "awx", "loans", "--openapi", document);

            assertThat(run.exits(1).rules("FAILED")).containsExactly("awx.compare");
            assertThat(run.out())
                    .contains("Note: The kit could not read the $ref '" + remote.url("/longer.yaml'"))
                    .doesNotContain("s3cr3t");
            assertThat(remote.calls()).isEmpty();
        }
    }

    @Test
    void theExtensionDeclaresOperators() throws IOException {
        Path document = file(
                """
                {"paths": {"/bluecat/loans": {"get": {"parameters": [{"name": "filter", "in": "query", "x-filterable":
                  {"version": 1, "fields": [{"name": "days", "type": "integer", "operators": ["ge", "lt"]}]}}]}}}}
                """);
        assertThat(Run.against(shop, "bluecat", "loans", "--openapi", document)
                        .exits(1)
                        .out())
                .contains("days:lt(", "declares this filter");
    }
}
