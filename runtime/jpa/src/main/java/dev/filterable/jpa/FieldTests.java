package dev.filterable.jpa;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Kind;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.Nearest;
import dev.filterable.jpa.internal.sql.Refusal;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** Turns conditions on fields into predicates for one statement. On null, a predicate may be unknown for false. */
final class FieldTests {
    /** From this length on, one array is cheaper than a parameter for each value. */
    private static final int SHORTEST_ARRAY = 16;

    private static final int MOST_LISTS_OF_BLOCKS = 32;

    private final HibernateCriteriaBuilder builder;
    private int listsOfBlocks;

    FieldTests(HibernateCriteriaBuilder builder) {
        this.builder = builder;
    }

    Predicate test(StoredField stored, Condition condition) {
        if (condition instanceof Condition.IsNull) {
            return builder.isNull(stored.path());
        }
        return switch (stored.field().kind()) {
            case ADDRESS, NETWORK -> ip(stored, condition).toPredicate(builder);
            case JSON -> json(stored, condition).toPredicate(builder);
            default -> plain(stored, condition);
        };
    }

    private Predicate plain(StoredField stored, Condition condition) {
        Kind kind = stored.field().kind();
        if (condition instanceof Condition.In in) {
            return in(stored, in.values());
        } else if (kind == Kind.TEXT) {
            return stored.text().test(condition).toPredicate(builder);
        } else if (condition instanceof Condition.AsText text) {
            return stored.asText().test(text.condition()).toPredicate(builder);
        } else if (kind == Kind.BOOLEAN) {
            // A converter may store the two in either order.
            return in(
                    stored,
                    Stream.<Object>of(false, true).filter(condition.matcher()).toList());
        }
        return compare(stored, (Condition.Compare) condition);
    }

    private Predicate in(StoredField stored, List<Object> operands) {
        Column column = stored.column();
        List<Object> values = new ArrayList<>(operands.size());
        for (Object operand : operands) {
            Nearest nearest = stored.nearest(operand);
            if (nearest != null && nearest.side() == 0) {
                values.add(stored.attributeValue(nearest.value()));
            }
        }
        if (values.isEmpty()) {
            return builder.disjunction();
        } else if (column.isText()) {
            return textIn(stored, values).toPredicate(builder);
        } else if (stored.isInexactFloat()) {
            List<Sql> floats =
                    values.stream().map(value -> asFloat(column, value)).toList();
            return Sql.of("cast(? as float) in (?)", stored.path(), Sql.joined(", ", floats))
                    .toPredicate(builder);
        } else if (values.size() == 1) {
            return builder.equal(stored.path(), values.get(0));
        }
        Object array =
                values.size() >= SHORTEST_ARRAY && stored.database().bindsArrays() ? array(column, values) : null;
        return array != null
                ? Sql.of("? = any(?)", stored.path(), array).toPredicate(builder)
                : stored.path().in(values);
    }

    private static Sql textIn(StoredField stored, List<Object> values) {
        if (stored.field().kind() == Kind.DECIMAL) {
            throw Refusal.unsupported("its column holds the number as text, in which 1.5 is not 1.50");
        }
        List<String> texts = new ArrayList<>(values.size());
        for (Object value : values) {
            texts.add(String.valueOf(stored.column().toStored(value)));
        }
        return stored.storedText().in(texts);
    }

    private static @Nullable Object array(Column column, List<Object> values) {
        Object first = values.get(0);
        if (column.isConverted()) {
            return null;
        } else if (first instanceof Long && column.sqlType() == SqlTypes.BIGINT) {
            return values.toArray(Long[]::new);
        } else if (first instanceof Integer && column.sqlType() == SqlTypes.INTEGER) {
            return values.toArray(Integer[]::new);
        }
        return first instanceof UUID && column.sqlType() == SqlTypes.UUID ? values.toArray(UUID[]::new) : null;
    }

    /** As a double, the largest float is written with all of its digits, and so stays within the range. */
    private static Sql asFloat(Column column, Object value) {
        Float stored = (Float) Objects.requireNonNull(column.toStored(value));
        return Sql.of("cast(? as float)", stored.doubleValue());
    }

    private Predicate compare(StoredField stored, Condition.Compare compare) {
        stored.requireOrder();
        Nearest nearest = stored.nearest(compare.operand());
        if (nearest == null) {
            throw Refusal.unsupported(
                    "its column cannot hold " + Excerpt.of(compare.operand().toString()));
        }
        Condition.Comparison comparison = nearest.adjust(compare.comparison());
        Object value = stored.attributeValue(nearest.value());
        if (stored.isUuidOutOfOrder()) {
            return new TextSql(stored.database(), stored.sql(), false)
                    .test(new Condition.Compare(comparison, nearest.value().toString()))
                    .toPredicate(builder);
        } else if (stored.isInexactFloat()) {
            String template = "cast(? as float) " + TextSql.operator(comparison) + " ?";
            return Sql.of(template, stored.path(), asFloat(stored.column(), value))
                    .toPredicate(builder);
        }
        return value instanceof Comparable<?> comparable
                ? compare(stored.path(), comparison, comparable)
                : compareStored(stored, comparison, value);
    }

    @SuppressWarnings("unchecked") // The value is of the attribute's type.
    private Predicate compare(Expression<?> path, Condition.Comparison comparison, Comparable<?> value) {
        Expression<Comparable<Object>> left = (Expression<Comparable<Object>>) path;
        Comparable<Object> right = (Comparable<Object>) value;
        return switch (comparison) {
            case GT -> builder.greaterThan(left, right);
            case GTE -> builder.greaterThanOrEqualTo(left, right);
            case LT -> builder.lessThan(left, right);
            case LTE -> builder.lessThanOrEqualTo(left, right);
        };
    }

    /** Criteria compares only what is {@code Comparable}, which an application's own type need not be. */
    private Predicate compareStored(StoredField stored, Condition.Comparison comparison, Object value) {
        if (!(stored.column().toStored(value) instanceof Comparable<?> held)) {
            throw Refusal.unsupported("its type has no order, and no AttributeConverter to one that has");
        }
        return Sql.of("? " + TextSql.operator(comparison) + " ?", stored.path(), held)
                .toPredicate(builder);
    }

    private static Sql json(StoredField stored, Condition condition) {
        if (condition instanceof Condition.AtKey at) {
            return stored.json().atKey(at);
        } else if (condition instanceof Condition.NoValueAt absent) {
            return stored.json().noValueAt(absent.key());
        }
        return stored.asText().test(((Condition.AsText) condition).condition());
    }

    private Sql ip(StoredField stored, Condition condition) {
        IpSql ip = stored.ip();
        if (condition instanceof Condition.In in) {
            return ip.in(in.values().stream().map(Cidr.class::cast).toList());
        } else if (condition instanceof Condition.AddressBetween range) {
            return ip.addressBetween(range.first(), range.last());
        } else if (condition instanceof Condition.PrefixBetween range) {
            return ip.prefixBetween(range.shortest(), range.longest());
        } else if (condition instanceof Condition.Block block) {
            return ip.nests(block.nesting(), block.block(), listsOfBlocks++ < MOST_LISTS_OF_BLOCKS);
        }
        Condition.AsText text = (Condition.AsText) condition;
        return new TextSql(stored.database(), ip.text(text.form()), false).test(text.condition());
    }
}
