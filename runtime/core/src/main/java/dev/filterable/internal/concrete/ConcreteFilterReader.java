package dev.filterable.internal.concrete;

import dev.filterable.Access;
import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.NameMemo;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Term;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.value.TimeFormat.Moment;
import dev.filterable.internal.value.TimeFormat.Precision;
import dev.filterable.internal.value.Values;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the filter for one parameter. */
final class ConcreteFilterReader {
    static final List<String> TRUE_OR_FALSE = List.of("true", "false");
    static final String AT_LEAST = "atleast";

    private static final NameMemo<ConcreteName> NAMES =
            new NameMemo<>(ConcreteName::resolve, name -> name.jsonKey() == null);

    private final Request request;
    private final ConcreteSyntax syntax;

    ConcreteFilterReader(Request request) {
        this.request = request;
        this.syntax = new ConcreteSyntax(request.budget());
    }

    /** Returns the field that {@code atleast} speaks of, if the collection has one. */
    static @Nullable Field<Object, ?> rankedField(Schema<Object> schema, Access access) {
        Field<Object, ?> ranked = schema.field(Trait.RANKED);
        return ranked != null && Members.keeps(access, ranked, Lookup.GTE) && schema.member(AT_LEAST) == null
                ? ranked
                : null;
    }

    /** Only the last of the values counts, except for exact on a to-many relation. */
    Filter<Object> filter(String sentName, List<String> values) {
        boolean negated = sentName.endsWith("!");
        String spelled = negated ? Members.without(sentName, "!") : sentName;
        String value = values.get(values.size() - 1);
        Field<Object, ?> ranked = spelled.equals(AT_LEAST) ? rankedField(request.schema(), request.access()) : null;
        if (ranked != null) {
            return ranks(ranked, value, true, negated);
        }
        ConcreteName name = NAMES.resolve(spelled, request);
        if (negated && !name.operator().isNegatable() && name.jsonKey() == null) {
            throw new Refusal(
                    Problem.Code.UNSUPPORTED_LOOKUP,
                    "! does not go with " + name.operator().spelling() + ". Use the opposite operator or value.");
        }
        if (name.operator() == ConcreteOperator.EXACT
                && name.path().isEmpty()
                && name.end().is(Trait.RANKED)) {
            return ranks(name.subject(request.access()).field(), value, false, negated);
        }
        Filter<Object> filter = name.jsonKey() != null
                ? ConcreteJson.test(name, name.jsonKey(), value, request)
                : test(name, values, value);
        return negated ? filter.not() : filter;
    }

    /** A word that is no rank gives no rows, negated or not, unless the field refuses unknown words. */
    private static Filter<Object> ranks(Field<Object, ?> field, String word, boolean andHigher, boolean negated) {
        List<String> ranks = field.type().choices();
        int rank = ranks.indexOf(field.type().hasStrictChoices() ? Values.choice(word, ranks) : word);
        if (rank < 0) {
            return Filter.never();
        }
        Filter<Object> filter = Subject.of(field).oneOf(ranks.subList(rank, andHigher ? ranks.size() : rank + 1));
        return negated ? filter.not() : filter;
    }

    private Filter<Object> test(ConcreteName name, List<String> values, String value) {
        ConcreteOperator operator = name.operator();
        return switch (operator) {
            case EXACT -> name.end() instanceof ToMany ? exactOnMany(name, values) : exact(name, value);
            case IN -> oneOf(name, Lists.split(value));
            case CONTAINS, ICONTAINS ->
                along(
                        name,
                        name.subject(request.access())
                                .text(new Condition.Text(
                                        Condition.Place.ANYWHERE, value, operator == ConcreteOperator.ICONTAINS)));
            case GT, GTE, LT, LTE -> along(name, compare(name.subject(request.access()), operator.comparison(), value));
            case RANGE -> range(name, value);
            case ISEMPTY, ISNULL -> {
                Filter<Object> onRow = name.end() instanceof Relation
                        ? Filter.never()
                        : name.subject(request.access()).isEmpty();
                Filter<Object> empty = new Term(name.path(), onRow, true).alone();
                yield Values.bool(value, TRUE_OR_FALSE) ? empty : empty.not();
            }
        };
    }

    private static Filter<Object> along(ConcreteName name, Filter<Object> onRow) {
        return name.path().isEmpty() ? onRow : Term.of(name.path(), onRow).alone();
    }

    private Filter<Object> exact(ConcreteName name, String sent) {
        Subject subject = name.subject(request.access());
        String value = subject.kind() == Kind.TEXT ? sent.strip() : sent;
        if (value.isEmpty() && name.byUid()) {
            throw blankKey();
        } else if (value.isEmpty()) {
            return Filter.always();
        } else if (subject.kind() == Kind.INSTANT
                && subject.type().dayZone() == null
                && ConcreteSyntax.TIMES.moment(value).precision() == Precision.DAY) {
            throw Refusal.expected(
                    Problem.Code.INVALID_DATE, "a time such as 2024-05-17T09:30:00Z, or __range for a day", value);
        }
        return along(
                name,
                subject.equalTo(
                        subject.kind() == Kind.ENUM
                                ? Values.choice(value, subject.type().choices())
                                : subject.type().read(value, syntax)));
    }

    private Filter<Object> exactOnMany(ConcreteName name, List<String> values) {
        if (values.contains("")) {
            throw blankKey();
        }
        return oneOf(name, values);
    }

    private static Refusal blankKey() {
        return Refusal.expected(Problem.Code.INVALID_VALUE, "the key of a related row", "");
    }

    private Filter<Object> oneOf(ConcreteName name, List<String> items) {
        request.budget().listValues(items.size());
        Subject subject = name.subject(request.access());
        List<Object> operands = new ArrayList<>(items.size());
        for (String item : items) {
            if (subject.kind() != Kind.BOOLEAN) {
                operands.add(subject.type().read(item, syntax));
            } else if (!Values.choice(item, List.of("True", "False", "None")).equals("None")) {
                operands.add(item.equals("True"));
            }
        }
        if (operands.size() == items.size()) {
            return along(name, subject.oneOf(operands));
        }
        Members.requireNullTest(request.access(), name.end());
        return new Term(name.path(), subject.oneOf(operands).or(subject.isNull()), true).alone();
    }

    private Filter<Object> range(ConcreteName name, String value) {
        List<String> ends = Lists.split(value);
        if (ends.size() != 2) {
            throw Refusal.expected(Problem.Code.INVALID_VALUE, "two ends with one comma between them", value);
        } else if (value.equals(",")) {
            return Filter.always();
        }
        Subject subject = name.subject(request.access());
        Filter<Object> from = ends.get(0).isEmpty() ? Filter.always() : compare(subject, Comparison.GTE, ends.get(0));
        Filter<Object> to = ends.get(1).isEmpty() ? Filter.always() : compare(subject, Comparison.LTE, ends.get(1));
        return along(name, from.and(to));
    }

    /** A day or a whole second is a period: gt and lte look at its end. */
    private Filter<Object> compare(Subject subject, Comparison comparison, String value) {
        Object operand = subject.type().read(value, syntax);
        if (operand instanceof Instant && (comparison == Comparison.GT || comparison == Comparison.LTE)) {
            Moment period = ConcreteSyntax.TIMES.moment(value);
            if (period.precision() != Precision.FRACTION) {
                return subject.compare(comparison == Comparison.GT ? Comparison.GTE : Comparison.LT, period.end());
            }
        }
        return subject.compare(comparison, operand);
    }
}
