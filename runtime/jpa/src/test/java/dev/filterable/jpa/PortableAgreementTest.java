package dev.filterable.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Field;
import dev.filterable.InvalidFilterException;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Schema;
import dev.filterable.jpa.model.Device;
import dev.filterable.jpa.model.DeviceFilters;
import dev.filterable.jpa.model.NoteFilters;
import dev.filterable.jpa.model.RouterFilters;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntSupplier;

/**
 * On the portable path, a random query gives the rows that memory gives, or one of the refusals that the manual lists.
 * {@code -Dfilterable.test.seed} draws other queries, and {@code -Dfilterable.test.rounds} more of them.
 */
class PortableAgreementTest {
    static final long SEED = Long.getLong("filterable.test.seed", 1);
    static final int ROUNDS = Integer.getInteger("filterable.test.rounds", 1);

    private static final List<String> EXPECTED_REFUSALS = List.of(
            "cannot run regular expressions",
            "the NUL character",
            "Infinity",
            "a number of so many digits",
            "write the digits of a number");

    @OnEachPortableDatabase
    void onSingleTestsOfEachField(Store store) {
        RandomQueries queries = queries(store);
        int tests = 0;
        int selective = 0;
        for (Field<Device, ?> field : queries.fields(DeviceFilters.schema())) {
            boolean manyConditions =
                    Set.of(Kind.TEXT, Kind.ADDRESS, Kind.NETWORK).contains(field.kind());
            for (int i = 0; i < ROUNDS * (manyConditions ? 50 : 15); i++) {
                int kept = unlessRefused(() -> store.assertAgrees(queries.test(field)));
                tests++;
                selective += kept > 0 && kept < store.rows.of(Device.class).size() ? 1 : 0;
            }
        }
        assertThat(selective).as("tests that keep some rows and drop others").isGreaterThan(tests / 2);
    }

    @OnEachPortableDatabase
    void onRandomTreesOrdersAndPages(Store store) {
        RandomQueries queries = queries(store);
        int trees = ROUNDS * 30;
        int withRows = 0;
        for (Schema<?> schema : Store.SCHEMAS) {
            for (int i = 0; i < trees; i++) {
                ListQuery<?> query = queries.query(schema, 4);
                withRows += Math.min(1, unlessRefused(() -> store.assertAgrees(query)));
            }
        }
        assertThat(withRows).as("pages with rows").isGreaterThan(trees * Store.SCHEMAS.size() / 2);
    }

    /** Returns the number of rows that were compared, which is none after an expected refusal. */
    private static int unlessRefused(IntSupplier comparison) {
        try {
            return comparison.getAsInt();
        } catch (InvalidFilterException | AssertionError failure) {
            Throwable cause = failure instanceof AssertionError ? failure.getCause() : failure;
            if (cause instanceof InvalidFilterException
                    && EXPECTED_REFUSALS.stream().anyMatch(cause.getMessage()::contains)) {
                return 0;
            }
            throw failure;
        }
    }

    private static RandomQueries queries(Store store) {
        Set<Field<?, ?>> leftOut = new HashSet<>(store.refusedFields());
        leftOut.addAll(List.of(DeviceFilters.CUSTOM_FIELDS, RouterFilters.CUSTOM_FIELDS, NoteFilters.EXTRAS));
        return new RandomQueries(new Random(SEED), store.rows, leftOut);
    }
}
