package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.jpa.JpaBackEnd;
import dev.filterable.jpa.Server;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Formula;

/** A formula or a read transformer is one value, whatever operator stands at its top. */
class FormulasTest {
    @Entity(name = "Stock")
    @Filterable
    static class Stock {
        @Id
        long id;

        @FilterIgnore
        String owner;

        @FilterIgnore
        Integer held;

        @FilterIgnore
        Integer sold;

        @Formula("held = 0 or sold = 0")
        Boolean idle;

        @Formula("(held = 0) or (sold = 0)")
        Boolean grouped;

        @Formula("not (held = 0)")
        Boolean stocked;

        @Formula("held > sold")
        Boolean available;

        @Formula("held between 1 and 5")
        Boolean scarce;

        @Formula("held is null")
        Boolean uncounted;

        @Formula("held - sold")
        Integer balance;

        @Formula("abs(held - sold)")
        Integer distance;

        @Formula("case when held > 3 then 'Y' else 'N' end")
        @Convert(converter = org.hibernate.type.YesNoConverter.class)
        Boolean plenty;

        @ColumnTransformer(read = "flag or 1 = 0")
        Boolean flag;

        @ManyToOne
        Stock spare;
    }

    private static Application start(Server server) throws Exception {
        Application application = Application.of(server, Stock.class);
        application.sql(
                "insert into Stock (id, owner, held, sold, flag, spare_id) values (1, 'x', 0, 2, false, null),"
                        + " (2, 'x', 7, 3, false, 1), (3, 'y', 4, 0, true, 2), (4, 'y', 2, 2, null, 3), (5, 'x', null, 1, true, null)");
        return application;
    }

    @OnEachServer
    void eachFormulaIsFilteredAndOrderedAsItIsShown(Server server) throws Exception {
        try (Application application = start(server)) {
            new Oracle(application).check(FormulasTest_StockFilters.schema());
        }
    }

    @OnEachServer
    void anOrDoesNotEscapeTheTestsBesideIt(Server server) throws Exception {
        try (Application application = start(server)) {
            JpaBackEnd plain = application.jpa;
            application.jpa = plain.withVisible(Stock.class, (row, query, cb) -> cb.equal(row.get("owner"), "x"));
            assertThat(application.found(FormulasTest_StockFilters.schema(), "idle=true"))
                    .isEqualTo("1");
            assertThat(application.found(FormulasTest_StockFilters.schema(), "flag__isnull=false"))
                    .isEqualTo("1 2 5");

            application.jpa = plain.withVisible(Stock.class, (row, query, cb) -> cb.isTrue(row.get("idle")));
            assertThat(application.found(FormulasTest_StockFilters.schema(), "id=3"))
                    .isEqualTo("3");
        }
    }
}
