package dev.filterable.jpa.internal.criteria;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.ConditionVisitor;
import dev.filterable.Kind;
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

    Predicate test(StoredField stored, Condition condition, Polarity polarity) {
        boolean hasSpecialValues = !stored.conversion().specialValues().isEmpty();
        Predicate holds = hasSpecialValues ? withSpecialValues(stored, condition) : ordinary(stored, condition);
        if (!polarity.isNegated()) {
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
        Predicate holds = condition.accept(new OnField(stored));
        Sql checked = condition instanceof Condition.IsNull ? null : stored.checkingForm(holds);
        return checked == null ? holds : expressions.predicate(checked);
    }

    /** Translates the conditions on one field, whose type allows each of them. */
    private final class OnField implements ConditionVisitor<Predicate> {
        private final StoredField stored;
        private final ValuePredicates values;
        private final Kind kind;

        OnField(StoredField stored) {
            this.stored = stored;
            this.values = new ValuePredicates(stored, expressions);
            this.kind = stored.field().kind();
        }

        @Override
        public Predicate visitIsNull(Condition.IsNull isNull) {
            return builder.isNull(stored.attribute());
        }

        @Override
        public Predicate visitIn(Condition.In in) {
            if (isIp()) {
                return expressions.predicate(stored.ip()
                        .in(in.values().stream().map(Cidr.class::cast).toList()));
            }
            return values.in(in.values());
        }

        @Override
        public Predicate visitCompare(Condition.Compare compare) {
            if (kind == Kind.TEXT) {
                return onText(compare);
            } else if (kind == Kind.BOOLEAN) {
                // A converter may store the two in either order.
                return values.in(
                        Stream.<Object>of(false, true).filter(compare.matcher()).toList());
            }
            return values.compare(compare);
        }

        @Override
        public Predicate visitText(Condition.Text text) {
            return onText(text);
        }

        @Override
        public Predicate visitWildcard(Condition.Wildcard wildcard) {
            return onText(wildcard);
        }

        @Override
        public Predicate visitRegex(Condition.Regex regex) {
            return onText(regex);
        }

        @Override
        public Predicate visitAsText(Condition.AsText asText) {
            TextSql text =
                    isIp() ? TextSql.computed(stored.database(), stored.ip().text(asText.form())) : stored.asText();
            return expressions.predicate(text.test(asText.condition()));
        }

        @Override
        public Predicate visitAddressBetween(Condition.AddressBetween range) {
            return expressions.predicate(stored.ip().addressBetween(range.first(), range.last()));
        }

        @Override
        public Predicate visitPrefixBetween(Condition.PrefixBetween range) {
            return expressions.predicate(stored.ip().prefixBetween(range.shortest(), range.longest()));
        }

        @Override
        public Predicate visitBlock(Condition.Block block) {
            boolean mayList = listsOfBlocks++ < MOST_LISTS_OF_BLOCKS;
            return expressions.predicate(stored.ip().nests(block.nesting(), block.block(), mayList));
        }

        @Override
        public Predicate visitAtKey(Condition.AtKey atKey) {
            return expressions.predicate(stored.json().atKey(atKey));
        }

        @Override
        public Predicate visitNoValueAt(Condition.NoValueAt noValueAt) {
            return expressions.predicate(stored.json().noValueAt(noValueAt.key()));
        }

        private Predicate onText(Condition condition) {
            return expressions.predicate(stored.text().test(condition));
        }

        private boolean isIp() {
            return kind == Kind.ADDRESS || kind == Kind.NETWORK;
        }
    }
}
