package dev.filterable.jpa;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Kind;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.Draft;
import dev.filterable.jpa.internal.sql.Nearest;
import dev.filterable.jpa.internal.sql.Refusal;
import dev.filterable.jpa.internal.sql.Sql;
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
    private final Draft draft;
    private int listsOfBlocks;

    FieldTests(HibernateCriteriaBuilder builder, Draft draft) {
        this.draft = draft;
        this.builder = builder;
    }

    Predicate test(StoredField stored, Condition condition) {
        if (condition instanceof Condition.IsNull) {
            return builder.isNull(stored.path());
        }
        return switch (stored.field().kind()) {
            case ADDRESS, NETWORK -> draft.predicate(ip(stored, condition));
            case JSON -> draft.predicate(json(stored, condition));
            default -> plain(stored, condition);
        };
    }

    private Predicate plain(StoredField stored, Condition condition) {
        Kind kind = stored.field().kind();
        if (condition instanceof Condition.In in) {
            return in(stored, in.values());
        } else if (kind == Kind.TEXT) {
            return draft.predicate(stored.text().test(condition));
        } else if (condition instanceof Condition.AsText text) {
            return draft.predicate(stored.asText().test(text.condition()));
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
            return draft.never();
        } else if (column.isText()) {
            return draft.predicate(textIn(stored, values));
        } else if (stored.isInexactFloat()) {
            List<Sql> floats =
                    values.stream().map(value -> asFloat(column, value)).toList();
            return draft.predicate(Sql.of("cast(? as float) in (?)", stored.path(), Sql.joined(", ", floats)));
        }
        Object array =
                values.size() >= SHORTEST_ARRAY && stored.database().bindsArrays() ? array(column, values) : null;
        return array != null
                ? draft.predicate(Sql.of("? = any(?)", stored.path(), array))
                : draft.in(stored.path(), values);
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
            return draft.predicate(new TextSql(stored.database(), stored.sql(), false)
                    .test(new Condition.Compare(comparison, nearest.value().toString())));
        } else if (stored.isInexactFloat()) {
            String template = "cast(? as float) " + TextSql.operator(comparison) + " ?";
            return draft.predicate(Sql.of(template, stored.path(), asFloat(stored.column(), value)));
        }
        return value instanceof Comparable<?> comparable
                ? draft.compare(stored.path(), comparison, comparable)
                : compareStored(stored, comparison, value);
    }

    /** Criteria compares only what is {@code Comparable}, which an application's own type need not be. */
    private Predicate compareStored(StoredField stored, Condition.Comparison comparison, Object value) {
        if (!(stored.column().toStored(value) instanceof Comparable<?> held)) {
            throw Refusal.unsupported("its type has no order, and no AttributeConverter to one that has");
        }
        return draft.predicate(Sql.of("? " + TextSql.operator(comparison) + " ?", stored.path(), held));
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
