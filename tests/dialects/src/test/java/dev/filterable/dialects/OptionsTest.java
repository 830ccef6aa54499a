package dev.filterable.dialects;

import static dev.filterable.dialects.Http.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.rest.Responses;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OptionsTest {
    private static JsonNode options(Dialect dialect, String collection, boolean mayCreate) {
        return json(Responses.json(
                Responses.options(dialect, Fixture.SCHEMAS.get(collection), Fixture.CONTEXT, mayCreate)));
    }

    @Test
    void nautobotListsChoicesToThoseWhoMayCreate() {
        JsonNode choices = options(Dialect.NAUTOBOT, "devices", true).at("/actions/POST/status/choices");
        assertThat(choices).hasSize(4).first().isEqualTo(json("{\"value\": \"active\", \"display\": \"Active\"}"));
        assertThat(options(Dialect.NAUTOBOT, "devices", false).has("actions")).isFalse();
    }

    @Test
    void manageIqListsWhatCanBeNamed() {
        assertThat(options(Dialect.MANAGEIQ, "devices", false))
                .isEqualTo(
                        json(
                                """
                {"attributes": ["cpu_count", "creation_date", "custom_fields", "description", "id", "installed_on",
                                "memory_mb", "modification_date", "name", "price", "retired", "site_id", "status", "uid"],
                 "virtual_attributes": ["interface_count"],
                 "relationships": ["admins", "auditors", "interfaces", "site", "tags"],
                 "subcollections": [], "data": {}}
                """));
    }

    @Test
    void noDialectListsASecretField() {
        for (Dialect dialect : Dialect.values()) {
            assertThat(options(dialect, "users", true).toString()).doesNotContain("password");
        }
    }
}
