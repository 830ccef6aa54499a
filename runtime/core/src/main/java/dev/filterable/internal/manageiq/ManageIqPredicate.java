package dev.filterable.internal.manageiq;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Problem;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.NameMemo;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Term;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.value.TimeFormat;
import dev.filterable.internal.value.TimeFormat.Moment;
import dev.filterable.internal.value.Values;
import dev.filterable.internal.value.WildcardPattern;
import java.util.ArrayList;
import java.util.List;

/** Gives one {@code filter[]} its meaning. */
final class ManageIqPredicate {

    private static final NameMemo<ManageIqAttribute> ATTRIBUTES = new NameMemo<>(ManageIqAttribute::resolve);

    private final ManageIqFilter filter;
    private final ManageIqOperator operator;
    private final ManageIqAttribute attribute;
    private final Subject subject;
    private final Request request;
    private final ManageIqSyntax syntax;

    private ManageIqPredicate(
            ManageIqFilter filter, ManageIqAttribute attribute, Request request, ManageIqSyntax syntax) {
        this.filter = filter;
        this.operator = filter.operator();
        this.attribute = attribute;
        this.subject = attribute.subject();
        this.request = request;
        this.syntax = syntax;
    }

    static Term term(ManageIqFilter filter, Request request, ManageIqSyntax syntax) {
        int position = filter.pathAt();
        try {
            ManageIqAttribute attribute = ATTRIBUTES.resolve(filter.path(), request);
            position = filter.valueAt();
            return new ManageIqPredicate(filter, attribute, request, syntax).term();
        } catch (Refusal refusal) {
            throw refusal.at(position);
        }
    }

    private Term term() {
        if (filter.isNull() && subject.kind() != Kind.JSON) {
            return nullTest();
        } else if (!operator.suits(subject.kind())) {
            throw unsupported(operator.symbol());
        } else if (filter.isList()) {
            return Term.of(attribute.path(), list());
        }
        String value = filter.inner();
        if (operator.needs() == Lookup.REGEX) {
            return pattern(regex(value));
        }
        boolean takesWildcards = operator == ManageIqOperator.EQUAL || operator == ManageIqOperator.NOT_EQUAL;
        if (takesWildcards && ManageIqOperator.isTextLike(subject.kind()) && hasWildcard(value)) {
            return pattern(wildcard(value));
        }
        require(operator.needs(), operator.symbol());
        return Term.of(attribute.path(), plain(value));
    }

    private Term nullTest() {
        if (operator.needs() != Lookup.EXACT) {
            throw new Refusal(
                    Problem.Code.NULL_NOT_ALLOWED, "Null goes with =, ==, != and !== only. Quote it to mean the text.");
        }
        Members.requireNullTest(request.access(), attribute.gate());
        Term isNull = new Term(attribute.path(), isNull(), true);
        return operator.isNegation() ? isNull.opposite() : isNull;
    }

    /** A row that exists has a key. */
    private Filter<Object> isNull() {
        return attribute.field().is(Trait.KEY) ? Filter.never() : subject.isNull();
    }

    private Filter<Object> list() {
        if (operator != ManageIqOperator.EQUAL) {
            throw new Refusal(
                            Problem.Code.UNSUPPORTED_LOOKUP,
                            "Only = takes a list. Quote the value to seek the brackets.")
                    .at(filter.operatorAt());
        }
        require(Lookup.IN, "a list");
        List<String> items = Lists.split(filter.inner());
        int count = items.size();
        while (count > 0 && items.get(count - 1).isEmpty()) {
            count--;
        }
        if (count == 0 || hasWildcard(filter.value())) {
            throw Refusal.expected(
                    Problem.Code.INVALID_VALUE, "a list of one item or more, with no % or *", filter.value());
        }
        request.budget().listValues(count);
        List<Object> operands = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            operands.add(subject.read(items.get(i), syntax));
        }
        return oneOf(operands);
    }

    private Filter<Object> plain(String value) {
        if (subject.kind() == Kind.INSTANT && subject.type().dayZone() == null && !filter.isQuoted()) {
            Moment moment = ManageIqSyntax.TIMES.moment(value);
            if (moment.precision() == TimeFormat.Precision.DAY) {
                return wholeDay(moment);
            }
        }
        Object operand = subject.read(value, syntax);
        return switch (operator) {
            case LESS -> compare(Comparison.LT, operand);
            case AT_MOST -> compare(Comparison.LTE, operand);
            case GREATER -> compare(Comparison.GT, operand);
            case AT_LEAST -> compare(Comparison.GTE, operand);
            case NOT_EQUAL, NOT_EXACTLY ->
                attribute.field().isImplemented()
                        ? oneOf(List.of(operand)).not()
                        : isNull().not().and(oneOf(List.of(operand)).not());
            default -> oneOf(List.of(operand));
        };
    }

    private Filter<Object> wholeDay(Moment day) {
        return switch (operator) {
            case LESS -> subject.compare(Comparison.LT, day.start());
            case GREATER -> subject.compare(Comparison.GTE, day.end());
            default -> subject.compare(Comparison.GTE, day.start()).and(subject.compare(Comparison.LT, day.end()));
        };
    }

    private Filter<Object> compare(Comparison comparison, Object operand) {
        return isIp() ? subject.text(new Condition.Compare(comparison, operand)) : subject.compare(comparison, operand);
    }

    /** An address is text here, so only its canonical spelling equals it. Testing the value lets an index help. */
    private Filter<Object> oneOf(List<Object> operands) {
        if (!isIp()) {
            return subject.oneOf(operands);
        }
        List<Cidr> canonical = new ArrayList<>();
        for (Object text : operands) {
            Cidr cidr = Values.cidrOrNull(text.toString());
            if (cidr != null && cidr.toString().equals(text)) {
                canonical.add(cidr);
            }
        }
        return subject.oneOf(canonical);
    }

    private boolean isIp() {
        return subject.kind() == Kind.ADDRESS || subject.kind() == Kind.NETWORK;
    }

    /** A pattern reads null as the empty text. */
    private Term pattern(Condition condition) {
        boolean onNull = condition.matcher().test("");
        Filter<Object> matching = subject.text(condition);
        Term term = new Term(attribute.path(), onNull ? matching.or(isNull()) : matching, onNull);
        return operator.isNegation() ? term.opposite() : term;
    }

    private static boolean hasWildcard(String value) {
        return value.indexOf('%') >= 0 || value.indexOf('*') >= 0;
    }

    private Condition wildcard(String value) {
        WildcardPattern pattern = WildcardPattern.of(Lists.split(value.replace('*', '%'), "%"));
        if (pattern.testsStart()) {
            require(Lookup.STARTSWITH, "text before a wildcard");
        }
        if (pattern.testsEnd()) {
            require(Lookup.ENDSWITH, "text after a wildcard");
        }
        if (pattern.testsSubstring()) {
            require(Lookup.CONTAINS, "text between wildcards");
        }
        return pattern.condition(/* ignoreCase= */ false, request.budget());
    }

    private Condition regex(String value) {
        String pattern = value;
        String flag = "";
        int close = value.lastIndexOf('/');
        if (value.startsWith("/") && close > 0 && value.codePointCount(close + 1, value.length()) <= 1) {
            pattern = value.substring(1, close);
            flag = value.substring(close + 1);
        }
        if (!flag.isEmpty() && !flag.equals("i") && !flag.equals("m")) {
            throw Refusal.expected(Problem.Code.INVALID_PATTERN, "the flag i or m after the closing slash", flag);
        }
        boolean ignoreCase = flag.equals("i");
        require(ignoreCase ? Lookup.IREGEX : Lookup.REGEX, operator.symbol() + (ignoreCase ? " with the flag i" : ""));
        return Values.regex(pattern, ignoreCase, flag.equals("m"), true, request.budget());
    }

    private void require(Lookup lookup, String spelling) {
        if (!request.access().allows(attribute.gate(), lookup)) {
            throw unsupported(spelling);
        }
    }

    private Refusal unsupported(String spelling) {
        return Members.unsupported(filter.path(), spelling, ManageIqOperator.working(attribute, request.access()))
                .at(filter.operatorAt());
    }
}
