package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A server that is not our code. {@code .ci/django start} prints the URL to give as {@code filterable.test.django}. */
@EnabledIfSystemProperty(named = "filterable.test.django", matches = ".+")
class DjangoIT {
    private final String origin = System.getProperty("filterable.test.django");

    @TempDir
    Path folder;

    @Test
    void carefulFiltersConformAndAreAllFoundUnaided() {
        Run run = Run.at("nautobot", origin + "/careful/api/", "--all", "--report", folder)
                .exits(0);

        JsonNode collections = Findings.in(folder).json().path("collections");
        assertThat(collections).hasSize(3);
        assertThat(run.out()).contains("OpenAPI document at /careful/api/schema/");
        Findings vehicles = new Findings(collections.path(2));
        assertThat(List.of("name", "fuel", "tonnes", "leased", "bought", "depot", "depot_id", "tag"))
                .allSatisfy(filter ->
                        assertThat(vehicles.mark(filter, "equals")).as(filter).isEqualTo("passed"));
    }

    @Test
    void theFaultsOfTheStockFiltersAreFound() {
        Run run = Run.at("nautobot", origin + "/stock/api/vehicles/", "--report", folder)
                .exits(1);

        assertThat(Findings.in(folder).defectTitles())
                .contains(
                        "Pages repeat some rows and lose others",
                        "A fraction is silently cut off an integer",
                        "The server fails on a regular expression that its engine rejects",
                        "The server fails on U+0000 in a value",
                        "The server fails on a malformed page size");
        assertThat(run.rules("FAILED"))
                .containsExactlyInAnyOrder(
                        "nautobot.or",
                        "nautobot.null",
                        "nautobot.regex",
                        "nautobot.number",
                        "nautobot.fk",
                        "nautobot.many",
                        "nautobot.page");
        assertThat(run.out()).contains("drops the spaces around a value throughout [advice]");
    }
}
