package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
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
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

final class AwxGrammar implements Grammar {
    private static final Set<String> RESERVED = Set.of(
            "page",
            "page_size",
            "order",
            "order_by",
            "search",
            "role_level",
            "count_disabled",
            "format",
            "limit",
            "no_truncate",
            "type",
            "host_filter",
            "validate");

    /** At the end of a path these would be read as a lookup. */
    private static final Set<String> LOOKUPS = Set.of("in", "int", "search", "exact", "contains", "regex", "isnull");

    @Override
    public List<Field> names(Field field) {
        if (field.is(Trait.CUSTOM) || (field.depth() > 0 && LOOKUPS.contains(field.lastName()))) {
            return List.of();
        }
        if (field.is(Trait.MANY) && field.depth() == 0) {
            return List.of(field.with(Trait.RELATION));
        }
        return field.depth() > 0 && field.lastName().equals("id")
                ? List.of(field, field.asRelation(""))
                : List.of(field);
    }

    @Override
    public Optional<Probe> spell(Term term) {
        if (!canSpell(term)) {
            return Optional.empty();
        }
        String key = key(term);
        boolean nullTest = term.op() == Op.NULL;
        String name = term.negated() && !nullTest ? "not__" + key : key;
        String value = nullTest ? String.valueOf(!term.negated()) : String.join(",", term.texts());
        // isnull=false is no complement: through a to-many relation it wants some related row with a value.
        RowPredicate test =
                nullTest && term.negated() ? RowPredicate.where(term.field(), any -> true) : TermEvaluator.of(term);
        return Optional.of(Probe.of(rule(term), term.field(), name, value, test)
                .offeredAs(key)
                .adviceIf(term.field().type().isIp()));
    }

    private static boolean canSpell(Term term) {
        Op op = term.op();
        if (op == Op.RANGE || (op.isComparison() && term.field().type().isIp())) {
            return false;
        }
        if (op == Op.IN && term.anyText(text -> text.isEmpty() || text.contains(","))) {
            return false;
        }
        // What a null word means depends on whether the field is declared nullable, which rows may not show.
        return (op != Op.EQ && op != Op.IN)
                || !term.anyText(text -> Texts.lower(text).matches("null|none"));
    }

    private static String key(Term term) {
        String path = term.field().name("__");
        String lookup =
                switch (term.op()) {
                    case EQ -> RESERVED.contains(path) ? "exact" : "";
                    case IEQ -> "iexact";
                    case STARTS, ISTARTS, ENDS, IENDS -> Texts.lower(term.op().name()) + "with";
                    case NULL -> "isnull";
                    default -> Texts.lower(term.op().name());
                };
        return lookup.isEmpty() ? path : path + "__" + lookup;
    }

    private static String rule(Term term) {
        Field field = term.field();
        boolean negated = term.negated() && term.op() != Op.NULL;
        if (field.type().isIp()) {
            return "address";
        }
        if (field.is(Trait.MANY)) {
            return negated ? "not-many" : "many";
        }
        if (negated) {
            return "not";
        }
        if (term.op() != Op.NULL && (field.is(Trait.RELATION) || field.depth() > 0)) {
            return field.is(Trait.RELATION) ? "relation" : "path";
        }
        return switch (term.op()) {
            case EQ -> equalityRule(term);
            case IEQ -> "iexact";
            case CONTAINS, ICONTAINS -> "contains";
            case STARTS, ISTARTS, ENDS, IENDS -> "affix";
            case REGEX, IREGEX -> "regex";
            case GT, GTE, LT, LTE, RANGE -> "compare";
            case IN -> "in";
            case NULL -> "isnull";
        };
    }

    private static String equalityRule(Term term) {
        return switch (term.field().type()) {
            case INTEGER, DECIMAL -> "number";
            case ENUM -> "choice";
            case BOOLEAN, DATE, INSTANT, UUID -> Texts.lower(term.field().type().name());
            default -> term.text().matches("(?s)|\\s.*|.*\\s|.*['\"\\\\].*") ? "text" : "exact";
        };
    }

    @Override
    public Optional<Probe> combine(List<Probe> required, List<Probe> alternatives) {
        RowPredicate all = Combinations.allOf(required);
        RowPredicate any = Combinations.anyOf(alternatives);
        List<Param> params = Combinations.interleaved(
                required, alternatives, param -> Param.of("or__" + param.name(), param.value()));
        List<Field> fields = Combinations.fieldsOf(required, alternatives);
        return Optional.of(
                alternatives.isEmpty()
                        ? new Probe("and", params, all, fields)
                        : new Probe("or", params, all.and(any), fields).against(all.or(any)));
    }

    @Override
    public Optional<Probe> sort(List<Order.Key> keys) {
        if (keys.stream().anyMatch(key -> key.field().type().isIp())) {
            return Optional.empty();
        }
        String rule = keys.stream().allMatch(key -> key.field().isOwn()) ? "order" : "order-path";
        return Optional.of(Probe.sorted(
                rule, Param.list("order_by", Grammars.withMinusSigns(keys)), new Order(keys, true, false)));
    }

    @Override
    public String tieRule() {
        return "order";
    }

    @Override
    public List<Probe> specials(ProbeContext context) {
        return AwxSpecials.probes(context);
    }

    @Override
    public Refusal unknown(String name) {
        return Refusal.required("unknown", name, "1");
    }

    @Override
    public List<Refusal> refusals(ProbeContext context) {
        return AwxSpecials.refusals(context);
    }

    @Override
    public Refusal secret(String name) {
        return Refusal.required("secret", name.replace(".", "__"), Literal.NONSENSE)
                .withStatus(403);
    }

    @Override
    public Refusal malformed(Term term, Probe probe) {
        return Refusal.of(equalityRule(term), Refusal.Demand.REQUIRED, probe.params());
    }
}
