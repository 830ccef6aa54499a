package dev.filterable.internal.nautobot;

import dev.filterable.Alternatives;
import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Condition.Place;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Term;
import dev.filterable.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Makes the filter for one key with all of its values. */
final class NautobotFilterReader {
    static final String NULL = "null";

    private final Request request;
    private final NautobotSyntax syntax;

    NautobotFilterReader(Request request) {
        this.request = request;
        this.syntax = new NautobotSyntax(request.budget());
    }

    Filter<Object> filter(String key, List<String> sent) {
        NautobotKey resolved = NautobotKey.of(key, request);
        NautobotName name = resolved.name();
        NautobotLookup lookup = resolved.lookup();
        Subject subject = name.subject();
        boolean asksForNull = lookup.needs() == Lookup.ISNULL || name.form() == NautobotName.Form.HAS;
        if (subject == null && !asksForNull) {
            return new NautobotRelations(name, request).filter(sent, lookup.isNegation());
        }
        boolean emptyIsRefused = subject != null && subject.kind() == Kind.ENUM && !asksForNull;
        List<String> values = emptyIsRefused ? sent : withoutEmpty(sent);
        if (values.isEmpty()) {
            return Filter.always();
        }
        if (name.custom() != null && lookup == NautobotLookup.BARE && values.size() > 1) {
            throw new Refusal(
                    Problem.Code.REPEATED_PARAMETER, "A custom field's bare name takes one value. Send only one.");
        }
        Filter<Object> any = values.size() == 1 ? test(name, lookup, values.get(0)) : anyOf(key, name, lookup, values);
        return lookup.isNegation() ? any.not() : any;
    }

    private static List<String> withoutEmpty(List<String> values) {
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i).isEmpty()) {
                return values.stream().filter(value -> !value.isEmpty()).toList();
            }
        }
        return values;
    }

    private Filter<Object> anyOf(String key, NautobotName name, NautobotLookup lookup, List<String> values) {
        Subject subject = name.subject();
        if (subject != null
                && lookup.positive() == NautobotLookup.BARE
                && !isIp(subject.kind())
                && !values.contains(NULL)) {
            return along(name, subject.oneOf(readAll(key, values, value -> subject.type()
                    .read(value, syntax))));
        }
        return Alternatives.anyOf(readAll(key, values, value -> test(name, lookup, value)));
    }

    /** Reports each bad value, and returns what the others read as. */
    private <R> List<R> readAll(String key, List<String> values, Function<String, R> reader) {
        List<R> results = new ArrayList<>(values.size());
        for (String value : values) {
            try {
                results.add(reader.apply(value));
            } catch (Refusal refusal) {
                request.report(key, refusal);
            }
        }
        return results;
    }

    static boolean isIp(Kind kind) {
        return kind == Kind.ADDRESS || kind == Kind.NETWORK;
    }

    private Filter<Object> test(NautobotName name, NautobotLookup lookup, String value) {
        Subject subject = name.subject();
        if (subject == null || lookup.needs() == Lookup.ISNULL) {
            Filter<Object> onRow = Filter.never();
            if (subject != null) {
                onRow = lookup == NautobotLookup.EMPTY ? subject.isEmpty() : subject.isNull();
            }
            Filter<Object> absent = new Term(name.path(), onRow, true).alone();
            return syntax.bool(value) == (name.form() == NautobotName.Form.HAS) ? absent.not() : absent;
        }
        if (isIp(subject.kind())) {
            return along(name, NautobotAddresses.test(subject, lookup, value, request.budget()));
        }
        if (value.equals(NULL)
                && (lookup.positive() == NautobotLookup.BARE || lookup.positive() == NautobotLookup.IE)) {
            Members.requireNullTest(request.access(), name.end());
            return new Term(name.path(), subject.isNull(), true).alone();
        }
        return along(name, test(subject, name.meaning(lookup), value));
    }

    private static Filter<Object> along(NautobotName name, Filter<Object> onRow) {
        return name.path().isEmpty() ? onRow : Term.of(name.path(), onRow).alone();
    }

    private Filter<Object> test(Subject subject, NautobotLookup positive, String value) {
        Budget budget = request.budget();
        return switch (positive) {
            case IE -> subject.text(new Condition.Text(Place.WHOLE, value, true));
            case IC -> subject.text(new Condition.Text(Place.ANYWHERE, value, true));
            case ISW -> subject.text(new Condition.Text(Place.START, value, true));
            case IEW -> subject.text(new Condition.Text(Place.END, value, true));
            case RE, IRE -> subject.text(Values.regex(value, positive == NautobotLookup.IRE, true, false, budget));
            case LT -> subject.compare(Comparison.LT, subject.type().read(value, syntax));
            case LTE -> subject.compare(Comparison.LTE, subject.type().read(value, syntax));
            case GT -> subject.compare(Comparison.GT, subject.type().read(value, syntax));
            case GTE -> subject.compare(Comparison.GTE, subject.type().read(value, syntax));
            default -> subject.equalTo(subject.type().read(value, syntax));
        };
    }
}
