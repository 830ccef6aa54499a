package dev.filterable.rsql;

import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Problem;
import dev.filterable.dialect.Criterion;
import dev.filterable.dialect.FieldPath;
import dev.filterable.dialect.Refusal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The operators of rsql-jpa: how each is spelled, and which test it stands for. */
enum Operator {
    EQUAL(Lookup.EXACT, "=="),
    NOT_EQUAL(Lookup.EXACT, "!="),
    LESS(Lookup.LT, "<", "=lt="),
    AT_MOST(Lookup.LTE, "<=", "=le="),
    GREATER(Lookup.GT, ">", "=gt="),
    AT_LEAST(Lookup.GTE, ">=", "=ge="),
    IN(Lookup.IN, "=in="),
    OUT(Lookup.IN, "=out="),
    BETWEEN(Lookup.GTE, "=between=", "=bt="),
    NOT_BETWEEN(Lookup.GTE, "=notbetween=", "=nb="),
    IS_NULL(Lookup.ISNULL, "=isnull=", "=null=", "=na="),
    NOT_NULL(Lookup.ISNULL, "=notnull=", "=isnotnull=", "=nn="),
    LIKE(Lookup.CONTAINS, "=like=", "=ke="),
    NOT_LIKE(Lookup.CONTAINS, "=notlike=", "=nk="),
    LIKE_IGNORING_CASE(Lookup.ICONTAINS, "=ilike=", "=ik="),
    NOT_LIKE_IGNORING_CASE(Lookup.ICONTAINS, "=inotlike=", "=ni="),
    EQUAL_IGNORING_CASE(Lookup.IEXACT, "=icase=", "=ic=");

    private static final Map<String, Operator> BY_SPELLING = bySpelling();

    private final Lookup lookup;
    private final String symbol;

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes an unmodifiable list.
    private final List<String> aliases;

    Operator(Lookup lookup, String symbol, String... aliases) {
        this.lookup = lookup;
        this.symbol = symbol;
        this.aliases = List.of(aliases);
    }

    private static Map<String, Operator> bySpelling() {
        Map<String, Operator> operators = new HashMap<>();
        for (Operator operator : values()) {
            operators.put(operator.symbol, operator);
            operator.aliases.forEach(alias -> operators.put(alias, operator));
        }
        return operators;
    }

    static Operator spelled(String spelling) {
        Operator operator = BY_SPELLING.get(spelling);
        if (operator == null) {
            List<String> known = Arrays.stream(values()).map(Operator::symbol).toList();
            throw Refusal.unknown(Problem.Code.UNSUPPORTED_LOOKUP, "operator", spelling, known);
        }
        return operator;
    }

    /** Returns the symbols of the operators that the caller may use on a field. */
    static List<String> symbolsFor(FieldPath field) {
        return Arrays.stream(values())
                .filter(operator -> operator.worksOn(field))
                .map(Operator::symbol)
                .toList();
    }

    String symbol() {
        return symbol;
    }

    List<String> aliases() {
        return aliases;
    }

    private boolean worksOn(FieldPath field) {
        boolean isRange = this == BETWEEN || this == NOT_BETWEEN;
        return field.allows(lookup) && (!isRange || field.allows(Lookup.LTE));
    }

    Criterion apply(FieldPath field, List<String> values) {
        if (!worksOn(field) && lookup != Lookup.EXACT) {
            throw notOfferedBy(field);
        }
        return switch (this) {
            case EQUAL -> equality(field, only(values));
            case NOT_EQUAL -> equality(field.inverted(), only(values));
            case LESS, AT_MOST, GREATER, AT_LEAST, LIKE, LIKE_IGNORING_CASE, EQUAL_IGNORING_CASE ->
                field.test(lookup, standardized(field, only(values)));
            case NOT_LIKE, NOT_LIKE_IGNORING_CASE -> field.inverted().test(lookup, only(values));
            case IN -> membership(field, values);
            case OUT -> membership(field.inverted(), values);
            case BETWEEN -> range(field, values);
            case NOT_BETWEEN -> range(field.inverted(), values);
            case IS_NULL -> field.test(lookup, String.valueOf(flag(values)));
            case NOT_NULL -> field.test(lookup, String.valueOf(!flag(values)));
        };
    }

    /** A pattern needs other lookups than plain equality, and the field checks those itself. */
    private Criterion equality(FieldPath field, String value) {
        boolean ignoreCase = value.indexOf('^') >= 0;
        if (field.kind() == Kind.TEXT && (ignoreCase || value.indexOf('*') >= 0)) {
            // String.split cuts at one escaped character without compiling a pattern.
            return field.matches(List.of(value.replace("^", "").split("\\*", -1)), ignoreCase);
        }
        if (!worksOn(field)) {
            throw notOfferedBy(field);
        }
        return field.test(lookup, standardized(field, value));
    }

    private Criterion membership(FieldPath field, List<String> values) {
        if (values.isEmpty()) {
            throw wrongCount("at least one value, as in " + symbol + "(a,b)", values);
        }
        return field.in(
                field.kind() == Kind.BOOLEAN
                        ? values.stream()
                                .map(value -> standardized(field, value))
                                .toList()
                        : values);
    }

    private Criterion range(FieldPath field, List<String> values) {
        if (values.size() != 2) {
            throw wrongCount("two values, as in " + symbol + "(1,9)", values);
        }
        return field.between(standardized(field, values.get(0)), standardized(field, values.get(1)));
    }

    private boolean flag(List<String> values) {
        if (values.size() > 1) {
            throw wrongCount("true, false or no value", values);
        }
        return values.isEmpty() || values.get(0).isEmpty() || Booleans.parse(values.get(0));
    }

    private String only(List<String> values) {
        if (values.size() != 1) {
            throw wrongCount("one value", values)
                    .plus(values.isEmpty() ? " Write empty text as ''." : " Use =in= or =out= for a list.");
        }
        return values.get(0);
    }

    /** Returns a value as the field reads it. Only booleans have further spellings in RSQL. */
    private static String standardized(FieldPath field, String value) {
        return field.kind() == Kind.BOOLEAN ? String.valueOf(Booleans.parse(value)) : value;
    }

    private Refusal wrongCount(String expected, List<String> values) {
        return new Refusal(
                Problem.Code.INVALID_SYNTAX,
                "The operator " + symbol + " takes " + expected + ", but got " + values.size() + ".");
    }

    private Refusal notOfferedBy(FieldPath field) {
        List<String> offered = symbolsFor(field);
        String fix = offered.isEmpty() ? "Filter by another field." : "Use one of: " + String.join(" ", offered);
        return new Refusal(
                Problem.Code.UNSUPPORTED_LOOKUP,
                "The operator " + symbol + " does not work on '" + field.name() + "'. " + fix);
    }
}
