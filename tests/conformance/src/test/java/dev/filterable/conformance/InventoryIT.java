package dev.filterable.conformance;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The sample conforms in both modes, advice included. */
class InventoryIT {
    static List<String> dialects() {
        return Run.DIALECTS;
    }

    static Stream<Arguments> documented() {
        return collections()
                .filter(pair ->
                        Seeds.COUNT > 1 || Set.of("devices", "addresses").contains(pair.get()[1]));
    }

    static List<String> rsqlCollections() {
        return Seeds.COUNT > 1 ? Inventory.COLLECTIONS : List.of("regions", "users", "devices", "networks");
    }

    static Stream<Arguments> collections() {
        return dialects().stream().flatMap(dialect -> Inventory.COLLECTIONS.stream()
                .map(collection -> Arguments.of(dialect, collection)));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void fixture(String dialect) {
        for (int seed = 1; seed <= Seeds.COUNT; seed++) {
            Run.at(dialect, Inventory.SAMPLE.url("/" + dialect), "--fixture", "--strict", "--seed", seed)
                    .exits(0);
        }
    }

    /** Whatever the sample's OpenAPI document declares, it must accept. */
    @ParameterizedTest
    @MethodSource("documented")
    void anyDataWithOpenApi(String dialect, String collection) {
        String url = Inventory.SAMPLE.url("/" + dialect + "/" + collection);
        String document = Inventory.SAMPLE.url("/v3/api-docs/" + dialect);
        Run.at(dialect, url, "--strict", "--openapi", document, "--seed", Seeds.COUNT + 1)
                .exits(0);
    }

    @ParameterizedTest
    @MethodSource("rsqlCollections")
    void rsqlWithOpenApi(String collection) {
        String document = Inventory.SAMPLE.url("/v3/api-docs/rsql");
        for (int seed = 1; seed <= Seeds.COUNT; seed++) {
            Run.at(
                            "rsql",
                            Inventory.SAMPLE.url("/rsql/" + collection),
                            "--strict",
                            "--openapi",
                            document,
                            "--seed",
                            seed)
                    .exits(0);
        }
    }

    /** This seed pairs two terms on a list that lies inside a related row. */
    @Test
    void termsThroughTwoToManyRelations() {
        Run.at("awx", Inventory.SAMPLE.url("/awx/sites"), "--strict", "--seed", 7)
                .exits(0);
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void aFixtureRunReplays(String dialect, @TempDir Path folder) {
        RecordingTest.assertReplayAgrees(folder, Inventory.SAMPLE, dialect, "", "--fixture")
                .exits(0);
    }

    @ParameterizedTest
    @MethodSource("collections")
    void anyData(String dialect, String collection) {
        for (int seed = 1; seed <= Seeds.COUNT; seed++) {
            Run.at(dialect, Inventory.SAMPLE.url("/" + dialect + "/" + collection), "--strict", "--seed", seed)
                    .exits(0);
        }
    }
}
