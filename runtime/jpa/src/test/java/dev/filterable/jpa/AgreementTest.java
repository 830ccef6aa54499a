package dev.filterable.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.Schema;
import dev.filterable.jpa.model.Device;
import dev.filterable.jpa.model.DeviceFilters;
import dev.filterable.jpa.model.Note;
import dev.filterable.jpa.model.NoteFilters;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Each database gives the rows that memory gives. {@code -Dfilterable.test.seed} draws other filters. */
class AgreementTest {
    private static final long SEED = Long.getLong("filterable.test.seed", 1);
    private static final int TESTS_PER_FIELD = 40;
    private static final int TREES_PER_SCHEMA = 120;

    @OnEachDatabase
    void onSingleTestsOfEachField(Store store) {
        RandomQueries queries = queries(store);
        int tests = 0;
        int selective = 0;
        for (Field<Device, ?> field : queries.fields(DeviceFilters.schema())) {
            boolean manyConditions =
                    Set.of(Kind.TEXT, Kind.JSON, Kind.ADDRESS, Kind.NETWORK).contains(field.kind());
            for (int i = 0; i < TESTS_PER_FIELD * (manyConditions ? 4 : 1); i++) {
                int kept = store.assertAgrees(queries.test(field));
                tests++;
                selective += kept > 0 && kept < store.rows.of(Device.class).size() ? 1 : 0;
            }
        }
        assertThat(selective).as("tests that keep some rows and drop others").isGreaterThan(tests / 2);
    }

    /** Most of these statements have the shape of an earlier one, whose SQL they use with values of their own. */
    @OnEachDatabase
    void onListsFromSeveralThreads(Store store) throws InterruptedException, ExecutionException {
        RandomQueries queries = queries(store);
        List<Callable<Integer>> checks = new ArrayList<>();
        for (Field<Device, ?> field : queries.fields(DeviceFilters.schema())) {
            for (int i = 0; i < TESTS_PER_FIELD / 2; i++) {
                ListQuery<Device> query = ListQuery.of(DeviceFilters.schema(), queries.test(field));
                checks.add(() -> store.assertAgrees(query.withPaging(Paging.of(0, 3))));
            }
        }
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<Integer> check : threads.invokeAll(checks)) {
                check.get();
            }
        } finally {
            threads.shutdown();
        }
    }

    @OnEachDatabase
    void onTheOtherMappingsOfAddressesAndMaps(Store store) {
        RandomQueries queries = queries(store);
        for (int i = 0; i < TESTS_PER_FIELD; i++) {
            store.assertAgrees(ListQuery.of(NoteFilters.schema(), queries.test(NoteFilters.EXTRAS)));
        }
        for (Field<Note, ?> field : queries.fields(NoteFilters.schema())) {
            for (int i = 0; field.kind() == Kind.ADDRESS && i < TESTS_PER_FIELD; i++) {
                store.assertAgrees(
                        ListQuery.of(NoteFilters.schema(), queries.test(field)).withOrder(List.of(field.descending())));
            }
        }
    }

    @OnEachDatabase
    void onRandomTreesOrdersAndPages(Store store) {
        RandomQueries queries = queries(store);
        int withRows = 0;
        for (Schema<?> schema : Store.SCHEMAS) {
            for (int i = 0; i < TREES_PER_SCHEMA; i++) {
                withRows += Math.min(1, store.assertAgrees(queries.query(schema, 4)));
            }
        }
        assertThat(withRows).as("pages with rows").isGreaterThan(TREES_PER_SCHEMA * Store.SCHEMAS.size() / 2);
    }

    private static RandomQueries queries(Store store) {
        return new RandomQueries(new Random(SEED), store.rows, store.refusedFields());
    }
}
