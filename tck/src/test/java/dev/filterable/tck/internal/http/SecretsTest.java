package dev.filterable.tck.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {
    private static String scrubbed(Map<String, String> headers, int status, String body, Object... params) {
        return new Secrets(headers)
                .scrub(Request.get("/books", Param.list(params)), new Reply(status, "application/json", "", body))
                .body();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"results\": [{\"token_type\": \"bearer\", \"password_changed\": \"2024-01-01T00:00:00Z\", \"has_password\": true}]}",
                "{\"results\": [{\"key\": \"rack_units\", \"natural_key\": \"a\", \"secretary\": \"Ann\", \"max_tokens\": 5}]}",
                "{\"results\": [{\"credential\": 7, \"related\": {\"credentials\": \"/api/v2/jobs/1/credentials/\"}}]}",
                "{\"results\": [{\"password\": null, \"notes\": \"passed: yes\\nprice: 1.50\"}]}"
            })
    void whatOnlyLooksLikeACredentialStaysByteForByte(String body) {
        assertThat(scrubbed(Map.of(), 200, body)).isEqualTo(body);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s3cr3t/a&b", "s3cr3t\\/a\\u0026b", "s3cr3t%2Fa%26b", "s3cr3t&#x2F;a&amp;b"})
    void aHeadersValueIsBlankedInAnySpelling(String echo) {
        assertThat(scrubbed(Map.of("Authorization", "Token s3cr3t/a&b"), 500, "Bad login " + echo + "!"))
                .isEqualTo("Bad login [redacted]!");
    }

    @Test
    void aRefusalOfAFilterOnACredentialKeepsItsMessage() {
        String body = "{\"password\": [\"Unknown filter field\"]}";

        assertThat(scrubbed(Map.of(), 400, body, "password", "x")).isEqualTo(body);
    }

    @Test
    void aBodyThatIsCutShortIsBlankedAsText() {
        assertThat(scrubbed(Map.of(), 200, "{\"results\": [{\"id\": 1, \"api_key\": \"hunter2"))
                .doesNotContain("hunter2");
    }
}
