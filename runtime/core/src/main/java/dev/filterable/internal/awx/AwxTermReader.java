package dev.filterable.internal.awx;

import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Condition.Place;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Term;
import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.value.Numbers;
import dev.filterable.internal.value.Values;
import java.util.ArrayList;
import java.util.List;

/** Reads the value of a term, and makes the test that its lookup asks for. */
final class AwxTermReader {

    private final Request request;
    private final AwxSyntax syntax;

    AwxTermReader(Request request) {
        this.request = request;
        this.syntax = new AwxSyntax(request.budget());
    }

    /** Returns the term without its negation. It holds on a missing row just when it is a null test. */
    Term term(AwxTarget target, String sent) {
        AwxPath path = target.path();
        Lookup lookup = target.lookup();
        String value = target.key().asInteger() ? asInteger(lookup, sent) : sent;
        return switch (lookup) {
            case EXACT ->
                isNullWord(path.end(), value)
                        ? isNull(path)
                        : Term.of(path.relations(), equalTo(path.subject(request.access()), value));
            case IN -> oneOf(path, value);
            case ISNULL -> syntax.bool(value) ? isNull(path) : isNull(path).opposite();
            default -> Term.of(path.relations(), test(path.subject(request.access()), lookup, value));
        };
    }

    private String asInteger(Lookup lookup, String value) {
        if (lookup == Lookup.IN || lookup == Lookup.REGEX || lookup == Lookup.IREGEX) {
            throw new Refusal(
                    Problem.Code.INVALID_SYNTAX,
                    "__int does not go with __" + AwxLookup.spelling(lookup) + ". Leave it out.");
        }
        return Numbers.plainInteger(value.strip(), request.budget());
    }

    static boolean isNullWord(Member<Object> end, String value) {
        return (Ascii.isWord(value, "null") || Ascii.isWord(value, "none"))
                && (end instanceof Relation || end.is(Trait.NULLABLE));
    }

    private Term isNull(AwxPath path) {
        Members.requireNullTest(request.access(), path.end());
        return new Term(
                path.relations(),
                path.end() instanceof Relation
                        ? Filter.never()
                        : path.subject(request.access()).isNull(),
                true);
    }

    private Filter<Object> equalTo(Subject subject, String value) {
        return subject.equalTo(subject.read(value, syntax));
    }

    private Term oneOf(AwxPath path, String value) {
        if (value.isEmpty()) {
            throw Refusal.expected(Problem.Code.INVALID_VALUE, "values with commas between them", value);
        }
        List<String> items = Lists.split(value);
        request.budget().listValues(items.size());
        Subject subject = path.subject(request.access());
        List<Object> operands = new ArrayList<>(items.size());
        for (String item : items) {
            if (!isNullWord(path.end(), item)) {
                operands.add(subject.read(item, syntax));
            }
        }
        Filter<Object> listed = subject.oneOf(operands);
        return operands.size() == items.size()
                ? Term.of(path.relations(), listed)
                : new Term(path.relations(), listed.or(isNull(path).onRow()), true);
    }

    private Filter<Object> test(Subject subject, Lookup lookup, String value) {
        return switch (lookup) {
            case GT -> subject.compare(Comparison.GT, subject.read(value, syntax));
            case GTE -> subject.compare(Comparison.GTE, subject.read(value, syntax));
            case LT -> subject.compare(Comparison.LT, subject.read(value, syntax));
            case LTE -> subject.compare(Comparison.LTE, subject.read(value, syntax));
            case CONTAINS, ICONTAINS -> text(subject, Place.ANYWHERE, value, lookup == Lookup.ICONTAINS);
            case STARTSWITH, ISTARTSWITH -> text(subject, Place.START, value, lookup == Lookup.ISTARTSWITH);
            case ENDSWITH, IENDSWITH -> text(subject, Place.END, value, lookup == Lookup.IENDSWITH);
            case REGEX, IREGEX ->
                subject.text(Values.regex(
                        notEmptyUnlessText(subject, value), lookup == Lookup.IREGEX, true, false, request.budget()));
            default -> text(subject, Place.WHOLE, value, true);
        };
    }

    private Filter<Object> text(Subject subject, Place place, String value, boolean ignoreCase) {
        return subject.kind() == Kind.INTEGER
                ? subject.text(new Condition.Text(place, Numbers.plainInteger(value.strip(), request.budget()), false))
                : subject.text(new Condition.Text(place, value, ignoreCase));
    }

    private static String notEmptyUnlessText(Subject subject, String pattern) {
        if (pattern.isEmpty() && subject.kind() == Kind.INTEGER) {
            throw Refusal.expected(Problem.Code.INVALID_VALUE, "a regular expression", pattern);
        }
        return pattern;
    }
}
