package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Settings;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Correct servers that are unlike the inventory sample. */
class NoFalseAlarmsTest {

    private static final Map<String, List<String>> NEWEST_FIRST = Map.of(
            "awx", List.of("order_by", "-id"),
            "nautobot", List.of("sort", "-id"),
            "manageiq", List.of("sort_by", "title"),
            "concrete", List.of("ordering", "-id"),
            "bluecat", List.of("orderBy", "desc(id)"));

    static Stream<Arguments> dialectsAndSeeds() {
        return Run.DIALECTS.stream().flatMap(dialect -> IntStream.rangeClosed(1, Seeds.COUNT)
                .mapToObj(seed -> Arguments.of(dialect, seed)));
    }

    @ParameterizedTest
    @MethodSource("dialectsAndSeeds")
    void textThatLooksLikeOtherTypes(String dialect, int seed) {
        Run.against(new Bookshop(40, seed), dialect, "books", "--seed", seed, "--strict")
                .exits(0);
    }

    @ParameterizedTest
    @MethodSource("dialectsAndSeeds")
    void uuidAndTextKeysWithFewLookups(String dialect, int seed) {
        Run.against(new Bookshop(30, seed), dialect, "loans", "--seed", seed, "--strict")
                .exits(0);
        Run.against(new Bookshop(30, seed), dialect, "vouchers", "--seed", seed, "--strict")
                .exits(0);
    }

    @Test
    void aRelationShownByItsLabel() {
        Api api = new Bookshop(30, 1).editingRows(row -> {
            if (row.hasNonNull("author")) {
                row.put("author", "Writer " + (char) ('z' - row.path("author").asInt() % 26));
            }
        });
        Run.against(api, "awx", "books").exits(0);
    }

    @ParameterizedTest
    @MethodSource("dialectsAndSeeds")
    void rowsRenderedAnotherWay(String dialect, int seed) {
        Api api = new Bookshop(30, seed).editingRows(row -> {
            row.put("url", "https://books.example/" + row.path("id"));
            row.put("display", "Book " + row.path("id"));
            row.put("rating", row.path("id").asInt() % 5);
            if (row.hasNonNull("price")) {
                row.put("price", row.path("price").decimalValue().setScale(2).toPlainString());
            }
            for (String name : List.of("modification_date", "modificationDate")) {
                if (row.has(name)) {
                    Instant rounded = Instant.parse(row.path(name).asText()).truncatedTo(ChronoUnit.SECONDS);
                    row.put(
                            name,
                            DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(rounded.atOffset(ZoneOffset.ofHours(2))));
                }
            }
            row.removeIf(JsonNode::isNull);
        });
        Run.against(api, dialect, "books", "--seed", seed).exits(0);
    }

    @ParameterizedTest
    @MethodSource("dialectsAndSeeds")
    void emptyValuesLeftOutAndRelationsShownByOneMember(String dialect, int seed) {
        String member = List.of("uid", "id", "slug").get(seed % 3);
        Api api = new Bookshop(30, seed).editingRows(row -> {
            if (row.path("shelf").isObject()) {
                row.set("shelf", row.path("shelf").path(member));
            }
            row.removeIf(value ->
                    value.isValueNode() && Set.of("null", "", "0", "false").contains(value.asText()));
        });
        Run.against(api, dialect, "books", "--seed", seed).exits(0);
    }

    @ParameterizedTest
    @MethodSource("dialectsAndSeeds")
    void smallPagesAndAnotherDefaultOrder(String dialect, int seed) {
        Api shop = new Bookshop(30, seed)
                .with(Settings.defaults().withDefaultPageSize(7).withMaxPageSize(12));
        List<String> order = NEWEST_FIRST.get(dialect);
        Api api = call ->
                shop.answer(call.param(order.get(0)).isPresent() ? call : call.plus(order.get(0), order.get(1)));
        assertThat(Run.against(api, dialect, "books", "--seed", seed).exits(0).rules("ADVICE"))
                .isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("dialectsAndSeeds")
    void dataThatChangesAllTheTime(String dialect, int seed) {
        Api api = new Bookshop(40, seed).churningEvery(seed % 2 == 1 ? 1 : 7);
        assertThat(Run.against(api, dialect, "books", "--seed", seed).exits(0).out())
                .contains("The data changed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"awx", "nautobot"})
    void dataThatShiftsThePagesUnderTheReader(String dialect) {
        Bookshop shop = new Bookshop(60)
                .with(Settings.defaults().withDefaultPageSize(25).withMaxPageSize(25));
        Run.against(shop.churningEvery(2), dialect, "books", "--budget", 700).exits(0);
    }

    @Test
    void changingDataHidesNoFault() {
        Api broken = new Bookshop(60).churningEvery(3).renaming("__icontains$", "__contains");

        assertThat(Run.against(broken, "awx", "books", "--budget", 500).exits(1).rules("FAILED"))
                .contains("awx.contains");
    }

    @Test
    void anotherCollation() {
        Api shop = new Bookshop(40);
        Run.against(call -> shop.answer(call.plus("sort_options", "ignore_case")), "manageiq", "books")
                .exits(0);
    }

    @Test
    void aServerThatIgnoresUnknownParametersAndShowsMembersThatAreNoFilters() {
        Api concrete = new Bookshop(30)
                .ignoring("(display|nosuchfield).*")
                .editingRows(row -> row.put("display", "B" + row.path("id")));
        assertThat(Run.against(concrete, "concrete", "books").exits(0).rules("ADVICE"))
                .containsExactly("concrete.unknown");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aHandfulOfRows(int size) {
        Run.DIALECTS.forEach(dialect ->
                Run.against(new Bookshop(size), dialect, "vouchers", "--strict").exits(0));
    }
}
