package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Credentials in the rows are not recorded, reported or sent back, wherever they stand. */
class CredentialsTest {
    private static final String SECRET = "hunter2Xq7";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"host_config_key\": \"@\"}",
                "{\"passwordHint\": \"@\"}",
                "{\"secret_for_webhooks\": \"@\"}",
                "{\"X-Auth-Token\": \"@\"}",
                "{\"recovery_tokens\": [\"@\"]}",
                "{\"inputs\": {\"login\": {\"ssh_key_data\": \"@\"}}}",
                "{\"secrets\": {\"db\": \"@\"}}",
                "{\"settings\": [{\"name\": \"db_password\", \"value\": \"@\"}]}",
                "{\"variables\": \"{\\\"ansible_password\\\": \\\"@\\\"}\"}",
                "{\"variables\": \"---\\nregion: north\\nvault_token: @\\n\"}",
                "{\"variables\": \"db:\\n  password: |\\n    @\\nport: 5\"}",
                "{\"source\": \"postgres://me:@@db.example/shop\"}"
            })
    void aCredentialInARow(String members) throws IOException {
        Api api = new Bookshop(8).renaming("^percent__gt$", "percent__gte").editingRows(row -> {
            String own = SECRET + row.path("percent").asText();
            row.setAll(Response.json(200, members.replaceFirst("@", own)).tree());
        });

        try (Server server = Server.of(api)) {
            Run run = Run.at("awx", server.url("/awx/vouchers"), "--record", folder, "--report", folder)
                    .exits(1);

            assertThat(run.rules("FAILED")).containsExactly("awx.compare");
            assertThat(run.out()).doesNotContainIgnoringCase("hunter");
            assertThat(server.calls()).extracting(Call::readable).noneMatch(query -> query.toLowerCase(Locale.ROOT)
                    .contains("hunter"));
        }
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile))
                    .anySatisfy(file ->
                            assertThat(file).content(StandardCharsets.UTF_8).contains("[redacted]"))
                    .allSatisfy(file ->
                            assertThat(file).content(StandardCharsets.UTF_8).doesNotContainIgnoringCase("hunter"));
        }
    }

    @Test
    void aFilterOnABlankedMemberIsNoFalseAlarm() {
        Api api = new Bookshop(12)
                .renaming("access_token", "reader")
                .editingRows(row -> row.set("access_token", row.remove("reader")));

        Run.against(api, "awx", "loans").exits(0);
    }
}
