package dev.filterable.jpa.internal.loading;

import dev.filterable.jpa.internal.criteria.CriteriaRow;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.mapping.EmbeddedObject;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.mapping.Table;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.ListJoin;
import jakarta.persistence.criteria.MapJoin;
import jakarta.persistence.criteria.Order;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.metamodel.mapping.ordering.OrderByFragment;
import org.hibernate.query.sqm.SemanticQueryWalker;
import org.hibernate.query.sqm.sql.SqmToSqlAstConverter;
import org.hibernate.query.sqm.tree.expression.SqmStar;
import org.hibernate.query.sqm.tree.from.SqmFrom;
import org.hibernate.sql.ast.spi.SqlAstQueryPartProcessingState;
import org.hibernate.sql.ast.tree.from.TableGroup;
import org.hibernate.sql.ast.tree.select.QuerySpec;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** Orders the elements of a collection as its mapping says, and then by their ids or their values. */
final class ElementOrder {
    private ElementOrder() {}

    static List<Order> of(MappedRelation collection, CriteriaRow element, CriteriaBuilder builder) {
        List<Expression<?>> keys = new ArrayList<>();
        if (!collection.orderFragments().isEmpty()) {
            keys.add(new MappedOrder((SqmFrom<?, ?>) element.from(), collection.orderFragments()));
        }
        if (element.from() instanceof MapJoin<?, ?, ?> map) {
            keys.add(map.key());
        } else if (collection.hasOrderColumn()) {
            keys.add(((ListJoin<?, ?>) element.from()).index());
        } else {
            keys.addAll(identifying(element));
        }
        return keys.stream().map(builder::asc).toList();
    }

    private static List<Expression<?>> identifying(CriteriaRow element) {
        Table table = element.table();
        List<Expression<?>> keys = new ArrayList<>();
        if (table.entityClass() != null) {
            table.idColumns().forEach(id -> keys.add(id.columnOn(element.from())));
            return keys;
        }
        EmbeddedObject embedded = table.findEmbedded("");
        for (Column column : embedded == null ? List.of(table.column("")) : embedded.columns()) {
            // Some databases cannot order by these.
            if (!column.isLob() && column.sqlType() != SqlTypes.JSON) {
                keys.add(column.on(element.from()));
            }
        }
        for (String relation : embedded == null ? List.<String>of() : embedded.relations()) {
            if (table.link(relation).byForeignKey()) {
                keys.add(element.foreignKey(table.link(relation)));
            }
        }
        return keys;
    }

    /**
     * A sort key that stands for an {@code @OrderBy} or {@code @SQLOrder}. Hibernate applies those only to a collection
     * that it fetches, and Criteria cannot express all that they may say. So this node has Hibernate add them when it
     * translates the statement. Its superclass is the one whose constructor is the same in Hibernate 6.6 and 7.
     */
    @SuppressWarnings("serial") // The statement is never serialized or cached.
    private static final class MappedOrder extends SqmStar {
        private final SqmFrom<?, ?> join;
        private final List<OrderByFragment> fragments;

        MappedOrder(SqmFrom<?, ?> join, List<OrderByFragment> fragments) {
            super(join.nodeBuilder());
            this.join = join;
            this.fragments = fragments;
        }

        @Override
        public <X> @Nullable X accept(SemanticQueryWalker<X> walker) {
            if (walker instanceof SqmToSqlAstConverter converter) {
                SqlAstQueryPartProcessingState state =
                        (SqlAstQueryPartProcessingState) converter.getCurrentProcessingState();
                TableGroup tables = converter.getFromClauseAccess().getTableGroup(join.getNavigablePath());
                fragments.forEach(
                        fragment -> fragment.apply((QuerySpec) state.getInflightQueryPart(), tables, converter));
            }
            return null;
        }
    }
}
