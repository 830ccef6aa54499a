package dev.filterable.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Schema;
import dev.filterable.jpa.model.Device;
import dev.filterable.jpa.model.DeviceFilters;
import dev.filterable.jpa.model.Region;
import dev.filterable.jpa.model.RegionFilters;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.hibernate.dialect.MySQLDialect;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** MariaDB gets its full support through MySQL's driver. This is a short form of {@link AgreementTest}. */
@EnabledIf("dev.filterable.jpa.OtherDatabase#hasMariaDb")
class MySqlDriverTest {
    private static Store store;

    @BeforeAll
    static void open() throws IOException, SQLException {
        store = OtherDatabase.MYSQL_DRIVER.store();
        SessionFactoryImplementor hibernate = store.factory.unwrap(SessionFactoryImplementor.class);
        assertThat(hibernate.getJdbcServices().getDialect()).isExactlyInstanceOf(MySQLDialect.class);
    }

    @Test
    void randomQueriesGiveTheRowsThatMemoryGives() {
        RandomQueries queries =
                new RandomQueries(new Random(PortableAgreementTest.SEED), store.rows, store.refusedFields());
        for (Field<Device, ?> field : queries.fields(DeviceFilters.schema())) {
            for (int i = 0; i < 8 * PortableAgreementTest.ROUNDS; i++) {
                store.assertAgrees(queries.test(field));
            }
        }
        for (Schema<?> schema : Store.SCHEMAS) {
            for (int i = 0; i < 15 * PortableAgreementTest.ROUNDS; i++) {
                store.assertAgrees(queries.query(schema, 4));
            }
        }
    }

    @Test
    void aFractionOfASecondCountsThoughTheDriverDropsIt() {
        Instant moment = Instant.parse("2020-02-29T00:00:00.000001Z");
        Filter<Device> exact = DeviceFilters.CREATED.matches(new Condition.In(List.of(moment)));
        assertThat(store.assertAgrees(exact)).isPositive();
        assertThat(store.assertAgrees(ListQuery.of(DeviceFilters.schema(), exact)))
                .isPositive();
    }

    @Test
    void aTreeIsSearchedThoughHibernateWritesNoRecursion() {
        Filter<Region> belowRing = Filter.under(RegionFilters.PARENT, RegionFilters.SLUG.icontains("-10"));
        assertThat(store.assertAgrees(ListQuery.of(RegionFilters.schema(), belowRing)))
                .isEqualTo(4);
        new VisibilityTest().aHiddenRowCutsTheTree(store);
    }
}
