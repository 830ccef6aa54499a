package dev.filterable.dialects.writing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.UnwritableQueryException;
import dev.filterable.dialects.Fixture;
import dev.filterable.inventory.model.AddressFilters;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.InterfaceFilters;
import dev.filterable.inventory.model.NetworkFilters;
import dev.filterable.inventory.model.SiteFilters;
import dev.filterable.inventory.model.UserFilters;
import dev.filterable.rest.Queries;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** For random filters and every dialect, writing and then parsing gives the same rows, or a refusal. */
class RandomFiltersTest {
    /** A longer search: {@code -Dfilterable.test.filters=1000000}. */
    private static final int FILTERS = Integer.getInteger("filterable.test.filters", 2000);

    private static final RequestContext SERVER =
            RequestContext.defaults().withSettings(Settings.defaults().withOwnParameters("mine"));
    private static final List<Awkward.Box> BOXES = new Awkward().boxes;

    /** The filters that each dialect has written. Those that keep all rows or none prove little, and do not count. */
    private final Map<Dialect, Integer> written = new EnumMap<>(Dialect.class);

    private int telling;

    @Test
    void onTheInventory() {
        List<Schema<?>> schemas = List.of(
                DeviceFilters.schema(),
                DeviceFilters.schema(),
                DeviceFilters.schema(),
                SiteFilters.schema(),
                InterfaceFilters.schema(),
                NetworkFilters.schema(),
                AddressFilters.schema(),
                UserFilters.schema());
        for (int seed = 0; seed < FILTERS; seed++) {
            checkInventory(seed, schemas.get(seed % schemas.size()));
        }
        assertWrittenAtLeast(82, 48, 65, 50, 63);
    }

    @Test
    void onAwkwardNamesAndValues() {
        for (int seed = 0; seed < FILTERS; seed++) {
            check(seed, Awkward_BoxFilters.schema(), BOXES, false);
        }
        assertWrittenAtLeast(70, 50, 62, 46, 62);
    }

    @Test
    void whenFieldsOfferOnlySomeLookups() {
        for (int seed = 0; seed < FILTERS; seed++) {
            check(-seed, Awkward_BoxFilters.schema(), BOXES, true);
        }
        assertWrittenAtLeast(63, 34, 45, 35, 45);
    }

    private <T> void checkInventory(int seed, Schema<T> schema) {
        check(seed, schema, Fixture.list(ListQuery.of(schema, Filter.always())).rows(), false);
    }

    private <T> void check(int seed, Schema<T> schema, List<T> rows, boolean narrowed) {
        // Neighbouring seeds begin with nearly the same numbers unless they are spread out.
        RandomFilters source = new RandomFilters(seed * 0x9E3779B97F4A7C15L);
        Filter<T> filter = source.filter(schema, rows, Math.floorMod(seed, 3));
        RequestContext server = SERVER.withAccess(narrowed ? source.narrowedAccess() : Access.all());
        BitSet expected = matches(filter, rows);
        int counts = expected.isEmpty() || expected.cardinality() == rows.size() ? 0 : 1;
        telling += counts;
        for (Dialect dialect : Dialect.values()) {
            String query;
            try {
                query = Queries.write(dialect, ListQuery.of(schema, filter), server);
            } catch (UnwritableQueryException refusal) {
                continue;
            }
            assertThat(matches(Queries.parse(schema, dialect, query, server).filter(), rows))
                    .as("seed %d: %s in %s as %s", seed, filter, dialect, query)
                    .isEqualTo(expected);
            written.merge(dialect, counts, Integer::sum);
        }
    }

    private static <T> BitSet matches(Filter<T> filter, List<T> rows) {
        Predicate<T> test = InMemory.predicate(filter);
        BitSet matches = new BitSet();
        IntStream.range(0, rows.size()).forEach(i -> matches.set(i, test.test(rows.get(i))));
        return matches;
    }

    /** The floors are percentages, in the order of the dialects. They keep a writer from passing by refusing. */
    private void assertWrittenAtLeast(int... floors) {

        assertThat(telling).isGreaterThan(FILTERS / 2);
        int index = 0;
        for (Dialect dialect : Dialect.values()) {
            assertThat(100 * written.get(dialect) / telling).as("%s", dialect).isGreaterThanOrEqualTo(floors[index++]);
        }
    }
}
