package dev.filterable.jpa.internal.criteria;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Kind;
import dev.filterable.jpa.internal.fragment.IpSql;
import dev.filterable.jpa.internal.fragment.TextSql;
import dev.filterable.jpa.internal.sql.Sql;
import dev.filterable.jpa.internal.value.SpecialValues;
import jakarta.persistence.criteria.Predicate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;

/** Turns conditions on fields into predicates for one statement. On null, a predicate may be unknown for false. */
final class FieldPredicates {
    private static final int MOST_LISTS_OF_BLOCKS = 32;

    private final HibernateCriteriaBuilder builder;
    private final ExpressionBuilder expressions;
    private int listsOfBlocks;

    FieldPredicates(HibernateCriteriaBuilder builder, ExpressionBuilder expressions) {
        this.expressions = expressions;
        this.builder = builder;
    }

    Predicate test(StoredField stored, Condition condition, boolean negated) {
        boolean hasSpecialValues = !stored.conversion().specialValues().isEmpty();
        Predicate holds = hasSpecialValues ? withSpecialValues(stored, condition) : ordinary(stored, condition);
        if (!negated) {
            return holds;
        }
        return condition instanceof Condition.IsNull && !hasSpecialValues ? holds.not() : expressions.notTrue(holds);
    }

    /** Answers for the special values in Java, where their converter is, and leaves the other rows to the database. */
    private Predicate withSpecialValues(StoredField stored, Condition condition) {
        SpecialValues special = stored.conversion().specialValues();
        ValuePredicates values = new ValuePredicates(stored, expressions);
        var matches = condition.matcher();
        boolean nullMatches = matches.test(special.shownForNull());
        boolean unlistedMatch = special.unlistedPass(matches);

        List<Predicate> alternatives = new ArrayList<>();
        if (nullMatches) {
            alternatives.add(builder.isNull(stored.attribute()));
        }
        if (!unlistedMatch) {
            Stream.ofNullable(values.special(matches)).forEach(alternatives::add);
        }
        boolean needsOrdinaryTest = !special.listsEveryChoice() && !(condition instanceof Condition.IsNull);
        if (needsOrdinaryTest || unlistedMatch) {
            List<Predicate> all = new ArrayList<>(List.of(builder.isNotNull(stored.attribute())));
            if (needsOrdinaryTest) {
                all.add(ordinary(stored, condition));
            }
            Stream.ofNullable(values.special(matches.negate()))
                    .map(expressions::notTrue)
                    .forEach(all::add);
            alternatives.add(builder.and(all.toArray(Predicate[]::new)));
        }
        return builder.or(alternatives.toArray(Predicate[]::new));
    }

    private Predicate ordinary(StoredField stored, Condition condition) {
        if (condition instanceof Condition.IsNull) {
            return builder.isNull(stored.attribute());
        }
        return switch (stored.field().kind()) {
            case ADDRESS, NETWORK -> expressions.predicate(ip(stored, condition));
            case JSON -> expressions.predicate(json(stored, condition));
            default -> plain(stored, condition);
        };
    }

    private Predicate plain(StoredField stored, Condition condition) {
        Kind kind = stored.field().kind();
        ValuePredicates values = new ValuePredicates(stored, expressions);
        if (condition instanceof Condition.In in) {
            return values.in(in.values());
        } else if (kind == Kind.TEXT) {
            return expressions.predicate(stored.text().test(condition));
        } else if (condition instanceof Condition.AsText text) {
            return expressions.predicate(stored.asText().test(text.condition()));
        } else if (kind == Kind.BOOLEAN) {
            // A converter may store the two in either order.
            return values.in(
                    Stream.<Object>of(false, true).filter(condition.matcher()).toList());
        }
        return values.compare((Condition.Compare) condition);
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
