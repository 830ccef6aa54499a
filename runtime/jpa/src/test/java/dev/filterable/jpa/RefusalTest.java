package dev.filterable.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Naming;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Settings;
import dev.filterable.annotation.FilterField;
import dev.filterable.jpa.model.Device;
import dev.filterable.jpa.model.DeviceFilters;
import dev.filterable.jpa.model.Note;
import dev.filterable.jpa.model.NoteFilters;
import dev.filterable.jpa.model.Port;
import dev.filterable.jpa.model.Region;
import dev.filterable.jpa.model.RegionFilters;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What a database cannot do is an error that names the field and the lookup, and never the wrong rows. */
class RefusalTest {

    @OnEachDatabase
    void aComputedFieldNeedsAFormula(Store store) {
        assertThatThrownBy(() -> store.list(NoteFilters.parse(Dialect.AWX, "length__gt=1")))
                .isInstanceOfSatisfying(InvalidFilterException.class, e -> {
                    assertThat(e.dialect()).isEqualTo(Dialect.AWX);
                    assertThat(e.status()).isEqualTo(400);
                    assertThat(e.problems().get(0).code()).isEqualTo(Problem.Code.UNSUPPORTED_BY_BACK_END);
                })
                .hasMessageContainingAll("'gt' on 'length'", "@Formula");
        assertThatThrownBy(() -> store.list(NoteFilters.parse(Dialect.AWX, "order_by=length")))
                .hasMessageContaining("an order by 'length'");
    }

    @Filterable(entity = Note.class)
    record NoteDto(@FilterField(path = "sealed") String sealedPIN) {}

    @OnEachDatabase
    void aRefusalSpellsTheMemberAsTheRequestDoes(Store store) {
        RequestContext camelCase =
                RequestContext.defaults().withSettings(Settings.defaults().withNaming(Naming.CAMEL_CASE));

        assertThatThrownBy(() -> store.list(RefusalTest_NoteDtoFilters.parse(Dialect.AWX, "sealed_pin__gt=a")))
                .hasMessageContaining("'gt' on 'sealed_pin'");
        assertThatThrownBy(
                        () -> store.list(RefusalTest_NoteDtoFilters.parse(Dialect.AWX, "sealedPIN__gt=a", camelCase)))
                .hasMessageContaining("'gt' on 'sealedPIN'");
        assertThatThrownBy(() ->
                        store.list(RefusalTest_NoteDtoFilters.parse(Dialect.AWX, "order_by=sealedPIN", camelCase)))
                .hasMessageContaining("an order by 'sealedPIN'");
    }

    @OnEachDatabase
    void encodedTextHasEqualityAlone(Store store) {
        assertThat(store.assertAgrees(NoteFilters.parse(Dialect.AWX, "sealed=abc")))
                .isPositive();
        assertThatThrownBy(() -> store.list(NoteFilters.parse(Dialect.AWX, "sealed__istartswith=a")))
                .isInstanceOf(InvalidFilterException.class)
                .hasMessageContainingAll("'istartswith' on 'sealed'", "only equality");
    }

    @OnEachDatabase
    void onlyPostgresReadsPlainTextAsAnAddress(Store store) {
        ListQuery<Note> query = ListQuery.of(
                NoteFilters.schema(),
                NoteFilters.ORIGIN.matches(new Condition.Block(Condition.Nesting.INSIDE, Cidr.parse("10.0.0.0/8"))));
        if (store.server == Server.POSTGRESQL) {
            assertThat(store.assertAgrees(query)).isPositive();
        } else {
            assertThatThrownBy(() -> store.list(query))
                    .hasMessageContainingAll("'containment' on 'origin'", "IpColumn");
        }
    }

    @OnEachDatabase
    void aPatternThatPostgresCannotCompileIsTooExpensive(Store store) {
        Filter<Device> filter =
                DeviceFilters.NAME.matches(new Condition.Regex("\\b".repeat(20) + "a", false, false, false));
        ListQuery<Device> query = ListQuery.of(DeviceFilters.schema(), filter);
        if (store.server == Server.POSTGRESQL) {
            assertThatThrownBy(() -> store.list(query))
                    .isInstanceOf(InvalidFilterException.class)
                    .hasMessageContaining("too complex");
        } else {
            assertThat(store.assertAgrees(query)).isPositive();
        }
    }

    @OnEachDatabase
    void moreParametersThanTheDriverTakesAreTooExpensive(Store store) {
        int count = store.server == Server.H2 ? 100_001 : 65_536;
        ListQuery<Device> query = ListQuery.of(
                DeviceFilters.schema(),
                DeviceFilters.PRICE.in(
                        IntStream.range(0, count).mapToObj(BigDecimal::valueOf).toList()));
        if (store.server == Server.MARIADB) {
            // Its driver puts the values into the text, and so has no such limit.
            assertThat(store.assertAgrees(query)).isPositive();
        } else {
            assertThatThrownBy(() -> store.list(query))
                    .isInstanceOfSatisfying(
                            InvalidFilterException.class,
                            e -> assertThat(e.problems().get(0).code()).isEqualTo(Problem.Code.TOO_EXPENSIVE))
                    .hasMessageContaining("too complex");
        }
    }

    @OnEachDatabase
    void aRefusalCarriesTheDialectOfItsRequest(Store store) {
        ListQuery<Note> query = NoteFilters.parse(Dialect.CONCRETE, "")
                .and(NoteFilters.LENGTH.gt(1))
                .withOrder(List.of(NoteFilters.LENGTH.ascending()));
        CriteriaQuery<Note> criteria = store.factory.getCriteriaBuilder().createQuery(Note.class);
        Root<Note> note = criteria.from(Note.class);
        assertThat(dialectOf(() -> store.list(query))).isEqualTo(Dialect.CONCRETE);
        assertThat(dialectOf(() -> store.jpa.predicate(query, note, criteria))).isEqualTo(Dialect.CONCRETE);
        assertThat(dialectOf(() -> store.jpa.order(query, note, criteria))).isEqualTo(Dialect.CONCRETE);
        assertThat(dialectOf(() -> store.jpa.predicate(query.filter(), note, criteria)))
                .isNull();
    }

    @OnEachDatabase
    void aRefusedCheckOfKeysCarriesTheDialectOfItsRequest(Store store) {
        JpaBackEnd frugal = store.jpa
                .withMaxStatementCost(1)
                .withVisible(Region.class, (region, query, builder) -> builder.isNotNull(region.get("id")));
        assertThat(dialectOf(() -> store.with(entityManager -> RegionFilters.parse(
                        Dialect.NAUTOBOT,
                        "parent=region-1",
                        RequestContext.defaults().withKeys(frugal.keys(entityManager))))))
                .isEqualTo(Dialect.NAUTOBOT);
    }

    private static Dialect dialectOf(ThrowingCallable refused) {
        InvalidFilterException refusal = catchThrowableOfType(InvalidFilterException.class, refused);
        assertThat(refusal).hasMessageContaining("The database cannot run");
        return refusal.dialect();
    }

    @OnEachDatabase
    void aStatementPastTheTimeOutIsTooExpensive(Store store) {
        RowCondition<Device> endless = (device, query, builder) -> {
            Subquery<Long> product = query.subquery(Long.class);
            Expression<Long> sum = device.get("id");
            for (int i = 0; i < 7; i++) {
                sum = builder.sum(sum, product.from(Port.class).get("key").get("owner"));
            }
            return builder.gt(product.select(builder.max(sum)), 0);
        };
        JpaBackEnd hasty = store.jpa.withTimeout(Duration.ofMillis(1)).withVisible(Device.class, endless);
        assertThatThrownBy(() -> store.list(hasty, DeviceFilters.parse(Dialect.CONCRETE, "")))
                .isInstanceOfSatisfying(
                        InvalidFilterException.class,
                        e -> assertThat(e.problems().get(0).code()).isEqualTo(Problem.Code.TOO_EXPENSIVE))
                .hasMessageContaining("longer than the server allows");
    }
}
