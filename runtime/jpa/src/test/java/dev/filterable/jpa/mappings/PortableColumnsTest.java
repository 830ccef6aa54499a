package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Condition;
import dev.filterable.Condition.JsonType;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Schema;
import dev.filterable.annotation.FilterField;
import dev.filterable.jpa.OtherDatabase;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.PersistenceException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.hibernate.annotations.Formula;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.dialect.HSQLDialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The portable path on columns as migrations and scripts leave them, and on a database that fails. */
class PortableColumnsTest {
    private static final Schema<Meter> METERS = PortableColumnsTest_MeterFilters.schema();
    private static final Schema<Visit> VISITS = PortableColumnsTest_VisitFilters.schema();

    @Entity(name = "Meter")
    @Filterable
    static class Meter {
        @Id
        long id;

        @Column(precision = 5, scale = 2)
        BigDecimal rate;

        @Column(columnDefinition = "double precision")
        Float share;

        @Column(columnDefinition = "numeric(8, 2)")
        Double usage;

        @Column(columnDefinition = "numeric(8, 2)")
        Integer steps;

        @Formula("rate * 2")
        BigDecimal doubled;
    }

    @Entity(name = "Visit")
    @Filterable
    static class Visit {
        @Id
        long id;

        String guest;

        LocalDate booked;

        @Column(columnDefinition = "timestamp(3)")
        Instant arrived;

        @Column(columnDefinition = "varchar(10)")
        Integer room;

        @FilterField(rendered = true)
        @ElementCollection
        Set<String> wishes;

        @FilterField
        String[] badges;

        @FilterField
        @ElementCollection
        @MapKeyColumn(name = "topic")
        Map<String, String> notes;

        static Visit of(long id, String guest, String arrived) {
            Visit visit = new Visit();
            visit.id = id;
            visit.guest = guest;
            visit.arrived = Instant.parse(arrived);
            visit.wishes = Set.of("wish " + id);
            visit.notes = Map.of("diet", "diet " + id);
            return visit;
        }
    }

    @Filterable(entity = Visit.class)
    record VisitDto(long id, @FilterField(path = "guest") String name, Set<String> wishes) {}

    private static Application withVisits(Application application) {
        application
                .start(Visit.class)
                .save(List.of(
                        Visit.of(1, "Émile", "2024-01-10T10:00:00.123Z"),
                        Visit.of(2, "émile ", "2024-01-10T10:00:00.124Z"),
                        Visit.of(3, "[é]*", "2024-01-11T00:00:00Z")));
        return application;
    }

    @ParameterizedTest
    @EnumSource(names = {"HSQLDB", "SQLITE"})
    void aNumberIsFilteredAsItIsRead(OtherDatabase database) throws Exception {
        try (Application application = new Application(database).start(Meter.class)) {
            application.sql("insert into Meter (id, rate, share, usage, steps) values (1, 1.00, 0.1, 0.1, 1.75),"
                    + " (2, 1.01, 0.3, 1.01, 1.25), (3, -999.99, 2, -7, -0.5), (4, null, null, null, null)");
            new Oracle(application)
                    .trying(PortableColumnsTest_MeterFilters.RATE, new BigDecimal("1.005"), new BigDecimal("-1e9"))
                    .trying(PortableColumnsTest_MeterFilters.USAGE, 1.005, 1e30)
                    .check(METERS);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HSQLDB", "SQLITE"})
    void operandsKeepTheirMeaning(OtherDatabase database) throws Exception {
        try (Application application = withVisits(new Application(database))) {
            assertThat(application.found(VISITS, "arrived=2024-01-10T10:00:00.1236Z"))
                    .isEmpty();
            assertThat(application.found(VISITS, "arrived__gte=2024-01-10T10:00:00.1234Z"))
                    .isEqualTo("2 3");
            assertThat(application.found(VISITS, "guest__istartswith=%C3%89MI")).isEqualTo("1 2");
            assertThat(application.found(VISITS, "guest__contains=MILE")).isEmpty();
            assertThat(application.found(VISITS, "guest__startswith=[%C3%A9]")).isEqualTo("3");
            assertThat(application.found(VISITS, "guest__endswith=*")).isEqualTo("3");
            application.assertRefuses(VISITS, "room__gt=9", "'gt' on 'room': portable SQL cannot compare a number");
            application.assertRefuses(VISITS, "order_by=room", "an order by 'room'");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HSQLDB", "SQLITE"})
    void dtosAndMapTablesWorkAndArraysAreRefused(OtherDatabase database) throws Exception {
        try (Application application = withVisits(new Application(database))) {
            Schema<VisitDto> dtos = PortableColumnsTest_VisitDtoFilters.schema();
            assertThat(application
                            .list(dtos, Dialect.AWX, "name__icontains=MILE&not__wishes=wish%201")
                            .rows())
                    .containsExactly(new VisitDto(2, "émile ", Set.of("wish 2")));

            Condition isDiet3 = new Condition.AtKey("diet", JsonType.TEXT, new Condition.In(List.of("diet 3")));
            Filter<Visit> others =
                    PortableColumnsTest_VisitFilters.NOTES.matches(isDiet3).not();
            assertThat(Application.keys(application.list(ListQuery.of(VISITS, others))))
                    .isEqualTo("1 2");

            application.assertRefuses(VISITS, "badges=a", "the items of 'badges'");
        }
    }

    @Test
    void textFollowsTheCollationOfItsColumn() throws Exception {
        try (Application application = withVisits(new Application(OtherDatabase.HSQLDB))) {
            assertThat(application.found(VISITS, "guest=%C3%A9mile")).isEmpty();
            application.sql("alter table Visit alter column guest set data type varchar(255) collate SQL_TEXT_UCC");
            assertThat(application.found(VISITS, "guest=%C3%A9mile")).isEqualTo("1 2");
        }
    }

    @Test
    void sqliteRefusesADateThatAScriptHasStoredAsText() throws Exception {
        try (Application application = withVisits(new Application(OtherDatabase.SQLITE))) {
            application.sql("update Visit set booked = '2024-01-01 00:00:00.000' where id = 2");
            application.assertRefuses(VISITS, "booked__gt=2030-01-01", "stored in another form");
            application.assertRefuses(VISITS, "order_by=booked", "stored in another form");
            assertThat(application.found(VISITS, "booked__isnull=false")).isEqualTo("2");
        }
    }

    @Test
    void aStatementThatTheDatabaseRejectsIsTheRequestsFaultUnlessTheTableIsBroken() throws Exception {
        try (Application application = withVisits(new Application(OtherDatabase.HSQLDB))) {
            Filter<Visit> tooLong = PortableColumnsTest_VisitFilters.GUEST.eq("x".repeat(70_000));
            assertThatThrownBy(() -> application.list(ListQuery.of(VISITS, tooLong)))
                    .isInstanceOf(InvalidFilterException.class)
                    .hasMessageContaining("rejects the portable SQL");

            application.sql("alter table Visit drop column booked");
            assertThatThrownBy(() -> application.found(VISITS, "guest=x"))
                    .isInstanceOf(PersistenceException.class)
                    .isNotInstanceOf(InvalidFilterException.class);
        }
    }

    /** It has limits of the kind that Oracle and SQL Server have, only smaller. */
    public static final class WithSmallLimits extends HSQLDialect {
        @Override
        public int getInExpressionCountLimit() {
            return 3;
        }

        @Override
        public int getParameterCountLimit() {
            return 8;
        }
    }

    @Test
    void listsAndBatchesStayWithinTheDialectsLimits() throws Exception {
        try (Application application = new Application(OtherDatabase.HSQLDB)) {
            application.settings.put(AvailableSettings.DIALECT, new WithSmallLimits());
            application
                    .start(Visit.class)
                    .save(LongStream.rangeClosed(1, 9)
                            .mapToObj(id -> Visit.of(id, "g" + id, "2024-01-01T00:00:00Z"))
                            .toList());
            assertThat(application.found(VISITS, "not__guest__in=g1,g2,g3,g4,g5,g6,g8"))
                    .isEqualTo("7 9");
            assertThat(application.statements.get(0)).containsPattern("in \\(\\?, \\?, \\?\\) or .* in \\(\\?\\)");

            assertThat(application.respond(VISITS, Dialect.NAUTOBOT, "")).contains("wish 1", "wish 9");
            assertThat(application.statements)
                    .allSatisfy(
                            sql -> assertThat(sql.chars().filter(c -> c == '?')).hasSizeLessThanOrEqualTo(8));
        }
    }
}
