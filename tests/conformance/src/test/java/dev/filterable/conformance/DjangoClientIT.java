package dev.filterable.conformance;

import static dev.filterable.conformance.DjangoClientIT_VehicleFilters.LEASED;
import static dev.filterable.conformance.DjangoClientIT_VehicleFilters.NAME;
import static dev.filterable.conformance.DjangoClientIT_VehicleFilters.NOTES;
import static dev.filterable.conformance.DjangoClientIT_VehicleFilters.schema;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.filterable.Condition;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.Quirk;
import dev.filterable.rest.TargetServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.NonNull;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The writer and the reader against django-filter's stock filters, which hand a pattern to PostgreSQL as it is. */
@EnabledIfSystemProperty(named = "filterable.test.django", matches = ".+")
class DjangoClientIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final ListQuery<Vehicle> ALL = ListQuery.of(schema(), Filter.always());
    private static final TargetServer STOCK =
            TargetServer.nautobot2().withQuirks(NAME, Quirk.SINGLE_VALUED).withQuirks(NOTES, Quirk.SINGLE_VALUED);

    private final List<Vehicle> vehicles = read(ALL);

    @Filterable(regex = true)
    record Vehicle(UUID id, @NonNull String name, @NonNull String notes, boolean leased) {}

    @Test
    void pagesOrderedByAColumnWithTiesLoseNoRow() {
        ListQuery<Vehicle> query = ALL.withOrder(List.of(LEASED.descending()));

        assertThat(read(query.withPaging(Paging.of(0, 7))))
                .hasSize(60)
                .isEqualTo(InMemory.list(query, vehicles).rows());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\bvan\\b",
                "\\bdith",
                "\\d\\z",
                "^\\w+ \\w+$",
                "\\W\\w{4}$",
                "\\S \\d",
                "(?i)^ÉDITH",
                "(?i)CRANE",
                "[[:upper:]]{2}|[&%]",
                "^[^[:alpha:]]",
                " 9",
                "load ",
                "[]_-]b",
                "^.{0,300}9$",
                "\\x41|\\x56a",
                "(?m)^lines",
                "(?m)two$",
                "(?s)o.l",
                "k\\\\s"
            })
    void regularExpressionsFindWhatTheyFindInMemory(String pattern) {
        Condition regex = new Condition.Regex(pattern, false, false, false);
        int found = 0;
        for (Filter<Vehicle> filter : List.of(NAME.matches(regex), NOTES.matches(regex))) {
            ListQuery<Vehicle> query = ALL.withFilter(filter);
            List<Vehicle> expected = InMemory.list(query, vehicles).rows();
            assertThat(read(query)).isEqualTo(expected);
            found += expected.size();
        }
        assertThat(found).isBetween(1, vehicles.size() - 1);
    }

    @Test
    void severalValuesForASingleValuedFilterBecomeOnePattern() {
        ListQuery<Vehicle> query = ALL.withFilter(NOTES.in(List.of("two\nlines", "dent, left door")));

        assertThat(read(query))
                .isNotEmpty()
                .isEqualTo(InMemory.list(query, vehicles).rows());
    }

    private static List<Vehicle> read(ListQuery<Vehicle> query) {
        return STOCK.read(query, DjangoClientIT::get)
                .map(row -> new Vehicle(
                        UUID.fromString((String) row.get("id")),
                        (String) row.get("name"),
                        (String) row.get("notes"),
                        (Boolean) row.get("leased")))
                .toList();
    }

    private static Map<String, Object> get(String query) throws IOException {
        URI url = URI.create(System.getProperty("filterable.test.django") + "/stock/api/vehicles/?" + query);
        try (InputStream body = url.toURL().openStream()) {
            return JSON.readValue(body, new TypeReference<>() {});
        }
    }
}
