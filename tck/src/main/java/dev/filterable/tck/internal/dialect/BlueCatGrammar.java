package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Cidr;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the vendor leaves a point open, required probes accept each reading and advice probes hold to ours. */
final class BlueCatGrammar implements Grammar {
    static final String FILTER = "filter";

    @Override
    public List<Field> names(Field field) {
        if (field.type() == Type.JSON) {
            return List.of();
        }
        if (field.is(Trait.MANY) && field.depth() == 0) {
            return field.type() == Type.INTEGER ? List.of(field.named(List.of(field.lastName(), "id"))) : List.of();
        }
        return List.of(field);
    }

    @Override
    public Optional<Probe> spell(Term term) {
        String operator = operator(term);
        if (operator == null || !isOffered(term)) {
            return Optional.empty();
        }
        Field field = term.field();
        String arguments = term.op() == Op.NULL
                ? "null"
                : term.literals().stream()
                        .map(literal -> literal(field.type(), literal))
                        .collect(Collectors.joining(", "));
        String filter = field.name(".") + ":" + operator + "(" + arguments + ")";
        String open = openPoint(term);
        return Optional.of(Probe.of(open == null ? rule(term) : open, field, FILTER, filter, meaning(term))
                .adviceIf(open != null)
                .offeredAs(field.name(".") + " " + operator));
    }

    private static @Nullable String operator(Term term) {
        if (term.negated()) {
            return term.op() == Op.EQ || term.op() == Op.NULL ? "ne" : null;
        }
        return switch (term.op()) {
            case EQ, NULL -> "eq";
            case GT, LT, IN, CONTAINS -> Texts.lower(term.op().name());
            case GTE -> "ge";
            case LTE -> "le";
            case STARTS -> "startsWith";
            case ENDS -> "endsWith";
            default -> null;
        };
    }

    private static boolean isOffered(Term term) {
        Type type = term.field().type();
        if (term.op() == Op.NULL && term.field().is(Trait.MANY)) {
            return false;
        }
        if (term.negated() || term.op() == Op.IN) {
            return !type.isTime() && type != Type.NETWORK;
        }
        if (term.op().isComparison()) {
            return type.isNumber() || type.isTime() || type == Type.ADDRESS;
        }
        return !term.op().isPartial() || type == Type.TEXT;
    }

    private static String literal(Type type, Literal literal) {
        if (type.isNumber() || type == Type.BOOLEAN) {
            return literal.text();
        }
        return quoted(type == Type.ADDRESS ? Texts.split(literal.text(), "/").get(0) : literal.text());
    }

    static String quoted(String text) {
        if (!needsEscape(text)) {
            return text.contains("'") ? "\"" + text + "\"" : "'" + text + "'";
        }
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }

    private static boolean needsEscape(String text) {
        return text.contains("\\") || (text.contains("'") && text.contains("\""));
    }

    private static RowPredicate meaning(Term term) {
        Field field = term.field();
        if (term.op() == Op.NULL) {
            return TermEvaluator.of(term);
        }
        Function<Object, Truth> test = field.type() == Type.ADDRESS ? onAddress(term) : TermEvaluator.onValue(term);
        if (field.type().isText()) {
            test = inEitherCase(term, test);
        }
        // Only our reading of "ne" keeps nulls.
        RowPredicate positive = RowPredicate.some(field, term.negated() ? Truth.MAYBE : Truth.NO, test);
        return term.negated() ? positive.not() : positive;
    }

    private static Function<Object, Truth> inEitherCase(Term term, Function<Object, Truth> exact) {
        Op folded = term.op().ignoringCase();
        return value -> exact.apply(value)
                .agree(term.texts().stream()
                        .map(text -> TermEvaluator.match(folded, value.toString(), text))
                        .reduce(Truth.NO, Truth::or));
    }

    private static Function<Object, Truth> onAddress(Term term) {
        return value -> term.literals().stream()
                .map(literal -> {
                    Cidr row = ((Cidr) value).host();
                    Cidr bound = ((Cidr) literal.value()).host();
                    boolean open = term.op().isComparison() && row.bits() != bound.bits();
                    return open ? Truth.MAYBE : Truth.of(term.op().accepts(row.compareTo(bound)));
                })
                .reduce(Truth.NO, Truth::or);
    }

    /** The rule that is only our decision and that this term leans on, if there is one. */
    private static @Nullable String openPoint(Term term) {
        Field field = term.field();
        if (term.op() == Op.NULL) {
            return "null";
        }
        if (field.is(Trait.CUSTOM) || field.is(Trait.MANY) || field.depth() > 1) {
            return field.is(Trait.CUSTOM) ? "custom" : field.is(Trait.MANY) ? "to-many" : "deep-path";
        }
        if (term.anyText(text -> needsEscape(text) || text.isEmpty() || text.contains("\n"))) {
            return "escape";
        }
        return field.type() == Type.TEXT && term.anyText(text -> text.matches(".*[%_*].*")) ? "literal" : null;
    }

    private static String rule(Term term) {
        if (term.field().depth() > 0 || term.op() == Op.IN) {
            return term.field().depth() > 0 ? "path" : "in";
        }
        return switch (term.field().type()) {
            case INTEGER, DECIMAL -> "number";
            case ENUM, BOOLEAN, INSTANT, ADDRESS ->
                Texts.lower(term.field().type().name());
            case NETWORK -> "range-eq";
            case TEXT -> term.text().matches(".*([,:()'\"]| and | or ).*") ? "quotes" : "string";
            default -> "operators";
        };
    }

    @Override
    public boolean negationKeepsNulls() {
        return false;
    }

    @Override
    public Optional<List<Param>> and(List<Param> first, List<Param> second) {
        Map<Boolean, List<Param>> params = Param.join(first, second).stream()
                .collect(Collectors.partitioningBy(param -> param.name().equals(FILTER)));
        String filter =
                params.getOrDefault(true, List.of()).stream().map(Param::value).collect(Collectors.joining(" and "));
        return Optional.of(Param.join(
                filter.isEmpty() ? List.of() : Param.list(FILTER, filter), params.getOrDefault(false, List.of())));
    }

    @Override
    public Optional<Probe> combine(List<Probe> required, List<Probe> alternatives) {
        RowPredicate all = Combinations.allOf(required);
        RowPredicate any = Combinations.anyOf(alternatives);
        String conjunction = joined(required, " and ");
        String disjunction = joined(alternatives, " or ");
        List<Field> fields = Combinations.fieldsOf(required, alternatives);
        if (alternatives.isEmpty()) {
            return Optional.of(new Probe("and-or", Param.list(FILTER, conjunction), all, fields));
        }
        Probe probe;
        if (required.isEmpty()) {
            probe = new Probe("and-or", Param.list(FILTER, disjunction), any, fields);
        } else if (required.size() == 1 && alternatives.size() == 1) {
            probe = new Probe("and-or", Param.list(FILTER, disjunction + " or " + conjunction), any.or(all), fields);
        } else if (alternatives.size() == 1) {
            probe = new Probe("precedence", Param.list(FILTER, disjunction + " or " + conjunction), any.or(all), fields)
                    .against(any.or(required.get(0).test()).and(required.get(1).test()));
        } else {
            probe = new Probe(
                            "parentheses",
                            Param.list(FILTER, conjunction + " and (" + disjunction + ")"),
                            all.and(any),
                            fields)
                    .against(all.and(alternatives.get(0).test())
                            .or(alternatives.get(1).test()));
        }
        return Optional.of(probe.adviceIf(!probe.rule().equals("and-or")).notNarrowable());
    }

    private static String joined(List<Probe> probes, String keyword) {
        return probes.stream().map(probe -> probe.param().value()).collect(Collectors.joining(keyword));
    }

    @Override
    public Optional<Probe> sort(List<Order.Key> keys) {
        String items = keys.stream()
                .map(key -> key.descending()
                        ? "desc(" + key.field().name(".") + ")"
                        : key.field().name("."))
                .collect(Collectors.joining(","));
        boolean open = keys.stream()
                .anyMatch(key -> !key.field().isOwn() || key.field().type().isIp());
        return Optional.of(Probe.sorted(
                open ? "order-ties" : "order", Param.list("orderBy", items), new Order(keys, open, false)));
    }

    @Override
    public String tieRule() {
        return "order-ties";
    }

    @Override
    public List<Probe> specials(ProbeContext context) {
        return Stream.concat(BlueCatSpecials.probes(context).stream(), BlueCatRanges.probes(context).stream())
                .toList();
    }

    @Override
    public Refusal unknown(String name) {
        return Refusal.required("field", FILTER, name + ":eq('a')")
                .saying(
                        "the code InvalidFilterField",
                        body -> body.path("code").asText().equals("InvalidFilterField"));
    }

    @Override
    public List<Refusal> refusals(ProbeContext context) {
        return BlueCatSpecials.refusals(context);
    }

    @Override
    public Refusal secret(String name) {
        return unknown(name);
    }

    @Override
    public Refusal malformed(Term term, Probe probe) {
        return Refusal.of(term.field().type().isTime() ? "date-forms" : "types", Refusal.Demand.ADVICE, probe.params());
    }
}
