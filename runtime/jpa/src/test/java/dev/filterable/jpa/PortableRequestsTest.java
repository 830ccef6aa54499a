package dev.filterable.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Condition;
import dev.filterable.Counting;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.ResultPage;
import dev.filterable.jpa.model.Device;
import dev.filterable.jpa.model.DeviceFilters;
import dev.filterable.jpa.model.Port;
import dev.filterable.rest.Envelope;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Subquery;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Whole requests on the portable path: their answers, their refusals and their time limit. */
class PortableRequestsTest {
    private static final Map<Dialect, List<String>> REQUESTS = Map.of(
            Dialect.AWX,
            List.of(
                    "name__icontains=%D0%96%D1%83&order_by=-price",
                    "or__name__contains=%25&or__name__contains=%5C&or__name__endswith=_c",
                    "not__retired=true&created__gte=2020-02-29T12:00:00Z&order_by=status,-site__name&page=2&page_size=3"),
            Dialect.NAUTOBOT,
            List.of("name__nisw=A&cpu_count__gte=2&sort=-weight&limit=5&offset=2&depth=1"),
            Dialect.MANAGEIQ,
            List.of("filter[]=name='a%25'&expand=resources&attributes=site,tags&limit=2&sort_by=name"),
            Dialect.CONCRETE,
            List.of("cpu_count__gte=2&ordering=-installed_on"),
            Dialect.BLUECAT,
            List.of("filter=name:startsWith('a')%20or%20memoryMb:gt(100)&orderBy=desc(name)&total=true"));

    @OnEachPortableDatabase
    void eachDialectGetsTheRowsThatMemoryGives(Store store) {
        REQUESTS.forEach((dialect, requests) -> requests.forEach(request -> {
            ListQuery<Device> query = DeviceFilters.parse(dialect, request);
            assertThat(store.assertAgrees(query)).as(request).isPositive();

            ResultPage<Device> page = store.list(store.jpa, query);
            assertThat(Envelope.of(page).json("/devices", Object::toString))
                    .as("the envelope, after the session has closed")
                    .contains("\"id\":" + page.rows().get(0).getId());
            if (query.counting() == Counting.MATCHES_AND_COLLECTION) {
                assertThat(page.collectionSize())
                        .isEqualTo(InMemory.list(query, store.rows.of(Device.class))
                                .collectionSize());
            }
        }));
    }

    @OnEachPortableDatabase
    void whatCannotBeExactIsRefusedByName(Store store) {
        Map<Filter<Device>, String> refused = Map.of(
                DeviceFilters.NAME.matches(new Condition.Regex("^a", false, false, false)),
                "'regex' on 'name': portable SQL cannot run regular expressions",
                DeviceFilters.CUSTOM_FIELDS.matches(new Condition.NoValueAt("owner")),
                "'isnull' on 'custom_fields': portable SQL cannot read JSON",
                DeviceFilters.parse(Dialect.AWX, "booted__gt=2024-03-10T03:30:00Z")
                        .filter(),
                "'gt' on 'booted': portable SQL cannot compare with a time in the hours around a change");
        refused.forEach((filter, message) -> assertThatThrownBy(
                        () -> store.list(ListQuery.of(DeviceFilters.schema(), filter)))
                .isInstanceOfSatisfying(InvalidFilterException.class, invalid -> {
                    assertThat(invalid.status()).isEqualTo(400);
                    assertThat(invalid.problems().get(0).code()).isEqualTo(Problem.Code.UNSUPPORTED_BY_BACK_END);
                })
                .hasMessageContaining(message));
    }

    @OnEachPortableDatabase
    void hiddenRowsDoNotExist(Store store) {
        VisibilityTest checks = new VisibilityTest();
        checks.itBoundsThePageAndBothCounts(store);
        checks.aHiddenKeyIsUnknown(store);
        checks.aHiddenRelatedRowIsAbsent(store);
        checks.aHiddenRelatedRowSortsAsNull(store);
        checks.aHiddenRowCutsTheTree(store);
    }

    @OnEachPortableDatabase
    void aStatementPastTheTimeOutIsTooExpensive(Store store) {
        RowCondition<Device> endless = (device, query, builder) -> {
            Subquery<Long> product = query.subquery(Long.class);
            Expression<Long> sum = builder.literal(0L);
            for (int i = 0; i < 6; i++) {
                sum = builder.sum(sum, product.from(Port.class).get("key").get("owner"));
            }
            return builder.gt(product.select(builder.max(sum)), 0);
        };
        JpaBackEnd hasty = store.jpa.withTimeout(Duration.ofSeconds(1)).withVisible(Device.class, endless);
        assertThatThrownBy(() -> store.list(hasty, DeviceFilters.parse(Dialect.AWX, "")))
                .isInstanceOf(InvalidFilterException.class)
                .hasMessageContaining("longer than the server allows");
    }

    @OnEachDatabase
    void onASupportedDatabaseTheSettingChangesNoStatement(Store store) {
        JpaBackEnd portable = JpaBackEnd.portable(store.factory).withoutRelations();
        RandomQueries queries = new RandomQueries(new Random(1), store.rows, store.refusedFields());
        for (int i = 0; i < 20; i++) {
            ListQuery<Device> query = queries.query(DeviceFilters.schema(), 1);
            store.list(query);
            List<String> exact = List.copyOf(store.statements());
            store.list(portable, query);
            assertThat(store.statements()).isEqualTo(exact);
        }
    }
}
