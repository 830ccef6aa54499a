package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.RelatedRows;
import dev.filterable.Relation;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.internal.util.ValueOrder;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Queries;
import dev.filterable.rest.SingleRows;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.Hibernate;

/**
 * Demands that a page which is rendered after its session has closed shows what plain Hibernate loads lazily in an open
 * one, at each depth, and that each row's link leads to that row.
 */
final class RenderingOracle {
    private final Application application;

    RenderingOracle(Application application) {
        this.application = application;
    }

    <T> void check(Schema<T> schema) {
        for (int depth = 0; depth <= 3; depth++) {
            String rawQuery = "depth=" + depth;
            ListQuery<T> query = Queries.parse(schema, Dialect.NAUTOBOT, rawQuery, Application.CONTEXT);
            List<?> expected = application.with(
                    entityManager -> rowsOf(InMemory.list(query, Application.allRows(schema, entityManager))
                            .withRelatedRows(new LazyRows())));
            assertThat(rowsOf(application.list(query))).as(rawQuery).isEqualTo(expected);
            if (depth == 2) {
                expected.forEach(row -> checkLink(schema, (Map<?, ?>) row, rawQuery));
            }
        }
    }

    private void checkLink(Schema<?> schema, Map<?, ?> row, String rawQuery) {
        if (row.get("url") instanceof String url) {
            String key = URI.create(url).getPath().substring(1);
            ListQuery<?> query = SingleRows.parse(schema, Dialect.NAUTOBOT, key, rawQuery, Application.CONTEXT);
            assertThat(body(application.list(query))).as(url).isEqualTo(row);
        }
    }

    private static List<?> rowsOf(ResultPage<?> page) {
        return (List<?>) body(page).get("results");
    }

    private static Map<String, Object> body(ResultPage<?> page) {
        return Envelope.of(page).withRowUrls((schema, key) -> "/" + key).body("/rows");
    }

    /** Loads each related row as it is rendered, since a proxy's own fields are empty. */
    private static final class LazyRows implements RelatedRows {
        @Override
        @SuppressWarnings("unchecked") // A proxy and its target are of one entity.
        public <R> List<R> shown(Relation<?, R> relation, List<R> related) {
            Stream<R> rows = related.stream().map(row -> (R) Hibernate.unproxy(row));
            Field<R, ?> key = relation.target().member("key") instanceof Field<R, ?> ofMapEntry
                    ? ofMapEntry
                    : relation.target().field(Trait.KEY);
            // A set has no order of its own, and the back end shows it in the order of its keys.
            return key == null || relation.target().isValues()
                    ? rows.toList()
                    : rows.sorted(Comparator.comparing(key::valueOf, ValueOrder::compare))
                            .toList();
        }
    }
}
