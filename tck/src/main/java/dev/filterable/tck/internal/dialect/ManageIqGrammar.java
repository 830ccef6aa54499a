package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Combinations;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Order;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import dev.filterable.tck.internal.probe.TextFragments;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class ManageIqGrammar implements Grammar {
    static final String FILTER = "filter[]";

    @Override
    public List<Field> names(Field field) {
        if (field.is(Trait.CUSTOM) || field.type() == Type.JSON || field.depth() > 1) {
            return List.of();
        }
        if (field.lastName().equals("href") || field.lastName().equals("href_slug")) {
            return List.of();
        }
        if (field.is(Trait.MANY) && field.depth() == 0) {
            return field.type() == Type.INTEGER ? List.of(field.named(List.of(field.lastName(), "id"))) : List.of();
        }
        if (field.isOwn() && field.type() == Type.INTEGER && field.lastName().matches(".+_id")) {
            // The same value through the association, for a server whose rows never show the related one.
            return List.of(field, field.named(List.of(field.lastName().replaceFirst("_id$", ""), "id")));
        }
        return List.of(field.type().isIp() || field.type() == Type.ENUM ? field.as(Type.TEXT) : field);
    }

    @Override
    public Optional<Probe> spell(Term term) {
        String operator = operator(term);
        String value = value(term);
        if (operator == null || value == null || term.anyText(text -> text.contains("\n"))) {
            return Optional.empty();
        }
        Field field = term.field();
        boolean plain =
                term.op() == Op.EQ || term.op().isComparison() || term.op().isRegex();
        return Optional.of(Probe.of(rule(term), field, FILTER, field.name(".") + operator + value, meaning(term))
                .offeredAs(plain ? field.name(".") + " " + operator : null)
                .adviceIf(isPattern(term) && field.is(Trait.MANY)));
    }

    static boolean isPattern(@Nullable Term term) {
        return term != null && (term.op().isPartial() || term.op().isRegex());
    }

    private static boolean hasWildcard(String text) {
        return text.contains("%") || text.contains("*");
    }

    private static @Nullable String operator(Term term) {
        boolean instant = term.field().type() == Type.INSTANT;
        if (term.negated() && (term.op().isComparison() || term.op() == Op.IN || (instant && term.op() != Op.NULL))) {
            return null;
        }
        String equality = term.negated() ? "!=" : "=";
        return switch (term.op()) {
            case EQ -> hasWildcard(term.text()) ? equality + "=" : equality;
            case IN, NULL, CONTAINS, STARTS, ENDS -> equality;
            case REGEX, IREGEX -> term.negated() ? "!~" : "=~";
            case GT -> ">";
            case LT -> "<";
            case GTE -> instant ? null : ">=";
            case LTE -> instant ? null : "<=";
            case IEQ, ICONTAINS, ISTARTS, IENDS, RANGE -> null;
        };
    }

    private static @Nullable String value(Term term) {
        Op op = term.op();
        if (op == Op.NULL) {
            return "nil";
        }
        if (op == Op.IN) {
            boolean fits = !term.anyText(text -> text.isEmpty() || text.contains(",") || hasWildcard(text));
            return fits ? "[" + String.join(",", term.texts()) + "]" : null;
        }
        if (op.isRegex()) {
            return "/" + term.text() + (op.ignoresCase() ? "/i" : "/");
        }
        if (op.isPartial()) {
            return hasWildcard(term.text())
                    ? null
                    : "'" + (op.opensStart() ? "%" : "") + term.text() + (op.opensEnd() ? "%" : "") + "'";
        }
        return term.field().type().isText() ? "'" + term.text() + "'" : term.text();
    }

    /** Negation stays inside a relation and drops nulls, except that a pattern reads null as the empty text. */
    private static RowPredicate meaning(Term term) {
        Function<Object, Truth> positive = TermEvaluator.onValue(term);
        Function<Object, Truth> test = term.negated() ? positive.andThen(Truth::not) : positive;
        if (term.op().isPartial()) {
            // Whether a wildcard crosses a line break is only our decision.
            return RowPredicate.some(
                    term.field(),
                    test.apply(""),
                    value -> value.toString().contains("\n") && positive.apply(value) == Truth.YES
                            ? Truth.MAYBE
                            : test.apply(value));
        }
        Truth onNull = term.op().isRegex() ? test.apply("") : Truth.of(term.op() == Op.NULL && !term.negated());
        return RowPredicate.some(term.field(), onNull, test);
    }

    private static String rule(Term term) {
        Field field = term.field();
        if (field.depth() > 0) {
            return field.is(Trait.MANY) ? "to-many" : "to-one";
        }
        if (field.is(Trait.COMPUTED)) {
            return "virtual";
        }
        return switch (term.op()) {
            case NULL -> "null";
            case IN -> term.anyText(text -> !text.strip().equals(text)) ? "list-items" : "list";
            case REGEX, IREGEX -> term.negated() ? "pattern-null" : "regex";
            case GT, GTE, LT, LTE -> "compare";
            case EQ -> hasWildcard(term.text()) ? "exact" : term.negated() ? "ne" : equalityRule(term);
            default ->
                term.negated() ? "pattern-null" : TextFragments.isPlain(term.text()) ? "wildcard" : "wildcard-literal";
        };
    }

    private static String equalityRule(Term term) {
        return switch (term.field().type()) {
            case INTEGER, DECIMAL -> "number";
            case BOOLEAN, DATE, INSTANT -> Texts.lower(term.field().type().name());
            case UUID -> "types";
            default -> {
                if (term.text().matches("(?i)|null|nil|\\[.*|\\s.*|.*\\s|.*['\"].*")) {
                    yield "quote";
                }
                yield term.text().matches(".*[<>=!].*") ? "split" : "eq";
            }
        };
    }

    @Override
    public boolean negationKeepsNulls() {
        return false;
    }

    @Override
    public Optional<List<Param>> and(List<Param> first, List<Param> second) {
        return Optional.of(Param.join(first, second));
    }

    @Override
    public Optional<Probe> combine(List<Probe> required, List<Probe> alternatives) {
        RowPredicate all = Combinations.allOf(required);
        RowPredicate any = Combinations.anyOf(alternatives);
        List<Param> params =
                Combinations.interleaved(required, alternatives, param -> Param.of(FILTER, "or " + param.value()));
        List<Field> fields = Combinations.fieldsOf(required, alternatives);
        if (alternatives.isEmpty()) {
            return Optional.of(new Probe("and", params, all, fields));
        }
        boolean hasPattern =
                Stream.concat(required.stream(), alternatives.stream()).anyMatch(part -> isPattern(part.term()));
        // Read from left to right, "A, or B, C" would mean (A or B) and C.
        RowPredicate leftToRight = required.size() < 2
                ? RowPredicate.EVERY_ROW
                : required.get(0).test().or(any).and(required.get(1).test());
        return Optional.of(
                new Probe(hasPattern ? "independent" : "or", params, required.isEmpty() ? any : all.or(any), fields)
                        .against(leftToRight)
                        .adviceIf(hasPattern)
                        .notNarrowable());
    }

    @Override
    public Optional<Probe> sort(List<Order.Key> keys) {
        if (!keys.stream().allMatch(key -> key.field().isOwn())) {
            return Optional.empty();
        }
        String names = keys.stream().map(key -> key.field().lastName()).collect(Collectors.joining(","));
        // A key without an entry ascends, so the entries after the last descending key are left out.
        String directions = keys.stream()
                .map(key -> key.descending() ? "desc" : "asc")
                .collect(Collectors.joining(","))
                .replaceFirst("(,?asc)*$", "");
        Order order = new Order(keys, true, false);
        return Optional.of(
                directions.isEmpty()
                        ? Probe.sorted("sort", Param.list("sort_by", names), order)
                        : Probe.sorted("sort-order", Param.list("sort_by", names, "sort_order", directions), order));
    }

    @Override
    public String tieRule() {
        return "sort";
    }

    @Override
    public List<Probe> specials(ProbeContext context) {
        return ManageIqSpecials.probes(context);
    }

    @Override
    public Refusal unknown(String name) {
        return Refusal.required("attribute", FILTER, name + "=1");
    }

    @Override
    public List<Refusal> refusals(ProbeContext context) {
        return ManageIqSpecials.refusals(context);
    }

    @Override
    public Refusal secret(String name) {
        return Refusal.required("secret", FILTER, name + "=" + Literal.NONSENSE);
    }

    @Override
    public Refusal malformed(Term term, Probe probe) {
        boolean flag = term.field().type() == Type.BOOLEAN;
        return Refusal.of(
                equalityRule(term), flag ? Refusal.Demand.ADVICE : Refusal.Demand.UNLESS_IGNORED, probe.params());
    }
}
