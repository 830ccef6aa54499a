package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import dev.filterable.tck.internal.probe.Combinations;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Order;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

final class ConcreteGrammar implements Grammar {
    private static final Set<String> RESERVED = Set.of(
            "ordering",
            "page",
            "c_resp_page_size",
            "c_resp_nested",
            "timestamp_start",
            "timestamp_end",
            "search",
            "atleast");
    private static final Set<String> OPERATORS = Set.of("in", "range", "contains");

    @Override
    public List<Field> names(Field field) {
        boolean misread =
                field.depth() == 0 ? RESERVED.contains(field.lastName()) : OPERATORS.contains(field.lastName());
        if (field.type() == Type.JSON || misread) {
            return List.of();
        }
        if (field.is(Trait.CUSTOM)) {
            Field key = field.is(Trait.QUOTED) ? field.as(Type.TEXT) : field;
            return field.depth() == 1 ? List.of(key.with(Trait.DECLARED)) : List.of();
        }
        if (field.depth() > 0 && field.lastName().equals("uid")) {
            boolean reachable = field.depth() == 1 || (field.depth() == 2 && !field.is(Trait.MANY));
            return reachable ? List.of(field.asRelation("")) : List.of();
        }
        if (field.is(Trait.MANY)) {
            return field.depth() == 0 && field.type() == Type.UUID ? List.of(field.with(Trait.RELATION)) : List.of();
        }
        // An unknown level is no error, so the server would pass for one that holds free text.
        Field typed = isLevel(field) ? field.as(Type.ENUM).with(Trait.DECLARED) : field;
        return field.depth() > 1 ? List.of() : List.of(typed);
    }

    static boolean isLevel(Field field) {
        return field.lastName().equals("level") && field.type().isText();
    }

    /** An object without a key is a JSON field only if the server wants its text in quotes. */
    @Override
    public Optional<Field> refine(Field field, Sample sample, RowFetcher fetcher) {
        boolean takesBareText = field.is(Trait.CUSTOM)
                && fetcher.refusal(Param.list(field.name("__"), Literal.NONSENSE))
                        .isEmpty();
        return takesBareText ? Optional.empty() : Optional.of(field);
    }

    @Override
    public Optional<Probe> spell(Term term) {
        Field field = term.field();
        String operator = operator(term);
        String value = field.is(Trait.CUSTOM) ? jsonLiteral(term) : value(term);
        if (operator == null || value == null) {
            return Optional.empty();
        }
        String key = operator.isEmpty() ? field.name("__") : field.name("__") + "__" + operator;
        boolean nullTest = term.op() == Op.NULL;
        boolean decided = field.type().isIp()
                || (nullTest && !field.type().isText() && !field.is(Trait.RELATION))
                || (field.is(Trait.CUSTOM)
                        && term.op().isComparison()
                        && term.op().accepts(-1));
        return Optional.of(
                Probe.of(rule(term), field, term.negated() && !nullTest ? key + "!" : key, value, meaning(term))
                        .offeredAs(key)
                        .adviceIf(decided));
    }

    private static @Nullable String operator(Term term) {
        Field field = term.field();
        boolean ordered = field.type().isNumber() || field.type().isTime() || field.is(Trait.CUSTOM);
        String name = Texts.lower(term.op().name());
        return switch (term.op()) {
            case EQ -> "";
            case IN, CONTAINS, ICONTAINS -> name;
            case GT, GTE, LT, LTE -> ordered && (!term.negated() || field.is(Trait.CUSTOM)) ? name : null;
            case RANGE -> ordered ? name : null;
            case NULL -> field.is(Trait.RELATION) ? "isnull" : "isempty";
            default -> null;
        };
    }

    private static @Nullable String value(Term term) {
        if (term.op() == Op.NULL) {
            return String.valueOf(!term.negated());
        }
        if (term.op() == Op.IN && term.field().type() == Type.BOOLEAN) {
            return String.join(",", term.texts()).replace("true", "True").replace("false", "False");
        }
        boolean blank = term.anyText(String::isBlank);
        return blank || (term.op() == Op.IN && term.anyText(text -> text.contains(",")))
                ? null
                : String.join(",", term.texts());
    }

    private static @Nullable String jsonLiteral(Term term) {
        if (term.op() != Op.EQ && term.op() != Op.ICONTAINS && !term.op().isComparison()) {
            return null;
        }
        String text = term.text();
        if (term.field().type().isText()) {
            return text.matches("[^\"\\\\\\n]+") ? "\"" + text + "\"" : null;
        }
        return text.startsWith("-") ? null : text;
    }

    private static RowPredicate meaning(Term term) {
        Field field = term.field();
        RowPredicate positive;
        if (term.op() == Op.NULL) {
            positive = RowPredicate.some(field, Truth.YES, value -> Truth.of(value.equals("")));
        } else if (field.type() == Type.INSTANT && !field.is(Trait.COARSE)) {
            positive = RowPredicate.some(field, Truth.NO, value -> onInstant(term, (Instant) value));
        } else if (term.op() == Op.EQ && field.type().isText() && !field.is(Trait.CUSTOM)) {
            positive = TermEvaluator.of(Term.equal(field, term.text().strip()));
        } else {
            return TermEvaluator.of(term);
        }
        return term.negated() ? positive.not() : positive;
    }

    /** A time without a fraction stands for its whole second in comparisons, and perhaps in equality. */
    private static Truth onInstant(Term term, Instant value) {
        List<Truth> truths = new ArrayList<>();
        for (int i = 0; i < term.literals().size(); i++) {
            Instant bound = (Instant) term.literals().get(i).value();
            Instant seen = Values.hasFraction(bound) ? value : value.truncatedTo(ChronoUnit.SECONDS);
            Op op = term.op() != Op.RANGE ? term.op() : i == 0 ? Op.GTE : Op.LTE;
            Truth truth = Truth.of(op.accepts(seen.compareTo(bound)));
            truths.add(op.isComparison() ? truth : truth.agree(Truth.of(value.equals(bound))));
        }
        return truths.stream()
                .reduce(term.op() == Op.RANGE ? Truth::and : Truth::or)
                .orElseThrow();
    }

    private static String rule(Term term) {
        Field field = term.field();
        if (field.is(Trait.CUSTOM) || field.type().isIp()) {
            return field.is(Trait.CUSTOM) ? "json" : "address";
        }
        if (term.op() == Op.NULL) {
            return field.is(Trait.RELATION) ? "isnull" : "isempty";
        }
        if (term.negated()) {
            return field.is(Trait.MANY) ? "not-many" : "not";
        }
        if (field.depth() > 0 || field.is(Trait.RELATION)) {
            return field.depth() > 0 ? "path" : field.is(Trait.MANY) ? "to-many" : "to-one";
        }
        if (term.op() == Op.IN && field.type() == Type.BOOLEAN) {
            return "boolean-in";
        }
        if (term.op().isComparison()) {
            return "compare";
        }
        return term.op() == Op.EQ ? equalityRule(term) : Texts.lower(term.op().name());
    }

    private static String equalityRule(Term term) {
        return switch (term.field().type()) {
            case INTEGER, DECIMAL -> "number";
            case BOOLEAN, DATE, INSTANT -> Texts.lower(term.field().type().name());
            case UUID -> "uid";
            case ENUM -> isLevel(term.field()) ? "level" : "enum";
            default -> term.text().strip().equals(term.text()) ? "exact" : "trim";
        };
    }

    @Override
    public Optional<Probe> combine(List<Probe> required, List<Probe> alternatives) {
        return Combinations.ofDistinctNames(required, alternatives);
    }

    @Override
    public Optional<Probe> sort(List<Order.Key> keys) {
        if (keys.stream()
                .anyMatch(key -> key.field().type().isIp() || key.field().is(Trait.RELATION))) {
            return Optional.empty();
        }
        List<Param> params = Param.list("ordering", Grammars.withMinusSigns(keys));
        return Optional.of(Probe.sorted("ordering", params, new Order(keys, true, false)));
    }

    @Override
    public String tieRule() {
        return "default-order";
    }

    @Override
    public List<Probe> specials(ProbeContext context) {
        return ConcreteSpecials.probes(context);
    }

    @Override
    public Refusal unknown(String name) {
        return Refusal.advised("unknown", name, "1");
    }

    @Override
    public List<Refusal> refusals(ProbeContext context) {
        return ConcreteSpecials.refusals(context);
    }

    @Override
    public Refusal secret(String name) {
        return Refusal.required("secret", name.replace(".", "__"), Literal.NONSENSE);
    }

    @Override
    public Refusal malformed(Term term, Probe probe) {
        Refusal.Demand demand = term.op() == Op.EQ ? Refusal.Demand.REQUIRED : Refusal.Demand.UNLESS_IGNORED;
        boolean flag = term.field().type() == Type.BOOLEAN;
        return Refusal.of(equalityRule(term), flag ? Refusal.Demand.ADVICE : demand, probe.params());
    }
}
