package dev.filterable.spring.jpa;

import dev.filterable.ListQuery;
import dev.filterable.Naming;
import dev.filterable.Projection;
import dev.filterable.spring.internal.data.Pageables;
import dev.filterable.spring.internal.data.SortCheck;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Root;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.query.QueryUtils;

/** Tries an order as a Spring Data JPA repository would build it. It sends nothing to the database. */
record RepositorySortCheck(EntityManagerFactory factory) implements SortCheck {
    /** The same bound as that of the back end, which keeps a statement within MariaDB's 61 tables. */
    private static final int MOST_JOINS = 16;

    @Override
    public @Nullable String refusalOf(ListQuery<?> query) {
        Projection<?> projection = query.schema().projection();
        Class<?> entity = projection == null ? query.schema().rowType() : projection.entityType();
        if (factory.getMetamodel().getEntities().stream().noneMatch(known -> entity.equals(known.getJavaType()))) {
            return null;
        }
        CriteriaBuilder builder = factory.getCriteriaBuilder();
        Root<?> root = builder.createQuery().from(entity);
        for (dev.filterable.Sort<?> key : query.order()) {
            Sort.Order order = Pageables.orderOf(key);
            Class<?> stored;
            try {
                stored = QueryUtils.toOrders(Sort.by(order.getProperty()), root, builder)
                        .get(0)
                        .getExpression()
                        .getJavaType();
            } catch (RuntimeException noSuchColumn) {
                return "Rows cannot be ordered by '" + nameOf(key, query)
                        + "': the database does not store it. Name another field.";
            }
            if (order.isIgnoreCase() && (stored != String.class || !canBuild(order, root, builder))) {
                return "'" + nameOf(key, query)
                        + "' is not stored as a plain string, so its case cannot be ignored. Leave ignorecase out.";
            } else if (joinsOf(root) > MOST_JOINS) {
                return "One order may follow " + MOST_JOINS + " relations at most. Sort by fewer paths.";
            }
        }
        return null;
    }

    /** Hibernate refuses the lower case of a string that it stores in another form, such as a {@code @Lob}. */
    private static boolean canBuild(Sort.Order order, Root<?> root, CriteriaBuilder builder) {
        try {
            QueryUtils.toOrders(Sort.by(order), root, builder);
            return true;
        } catch (RuntimeException refused) {
            return false;
        }
    }

    private static String nameOf(dev.filterable.Sort<?> key, ListQuery<?> query) {
        ListQuery.Source source = Objects.requireNonNull(query.source());
        boolean camelCase =
                source.dialect().usesCamelCase() || source.context().settings().naming() == Naming.CAMEL_CASE;
        return camelCase ? key.field().camelName() : key.field().name();
    }

    private static int joinsOf(From<?, ?> from) {
        return from.getJoins().stream().mapToInt(join -> 1 + joinsOf(join)).sum();
    }
}
