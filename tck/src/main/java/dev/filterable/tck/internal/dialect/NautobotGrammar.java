package dev.filterable.tck.internal.dialect;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Combinations;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Order;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class NautobotGrammar implements Grammar {
    static final String UNKNOWN = "Unknown filter field";

    static final Set<String> RESERVED = Set.of(
            "limit",
            "offset",
            "sort",
            "format",
            "api_version",
            "brief",
            "include",
            "depth",
            "exclude_m2m",
            "ordering",
            "q");
    private static final Set<String> ROW_KEYS = Set.of("uid", "slug", "name", "username");

    @Override
    public List<Field> names(Field field) {
        if (field.type() == Type.JSON || field.depth() > 1 || RESERVED.contains(field.name(""))) {
            return List.of();
        }
        if (field.depth() == 0) {
            return List.of(field.is(Trait.MANY) ? field.with(Trait.RELATION) : field);
        }
        if (field.is(Trait.CUSTOM)) {
            return field.name().get(0).equals("custom_fields")
                    ? List.of(field.named(List.of("cf_" + field.lastName())))
                    : List.of();
        }
        if (field.lastName().equals("id")) {
            return List.of(field.asRelation(field.type() == Type.INTEGER ? "_id" : ""));
        }
        return ROW_KEYS.contains(field.lastName()) ? List.of(field.asRelation("")) : List.of();
    }

    @Override
    public Optional<Field> refine(Field field, Sample sample, RowFetcher fetcher) {
        return field.is(Trait.GUESSED) ? Optional.of(field) : NautobotRelations.refine(field, sample, fetcher);
    }

    @Override
    public boolean refusesTheName(JsonNode refusal) {
        return refusal.toString().contains(UNKNOWN);
    }

    @Override
    public Optional<Probe> spell(Term term) {
        String lookup = lookup(term);
        if (lookup == null || !canSpell(term)) {
            return Optional.empty();
        }
        Field field = term.field();
        String suffix = (term.negated() ? "n" : "") + lookup;
        String name = suffix.isEmpty() ? field.name("") : field.name("") + "__" + suffix;
        List<String> values = term.op() == Op.NULL ? List.of("null") : term.texts();
        List<Param> params = values.stream().map(value -> Param.of(name, value)).toList();
        String rule = rule(term);
        // Rows do not show which member of a related row is its natural key.
        boolean mayBeRefused = rule.startsWith("opt-")
                || (field.is(Trait.RELATION) && field.type().isText());
        return Optional.of(
                new Probe(rule, params, meaning(term), List.of(field)).offeredAs(mayBeRefused ? null : name));
    }

    private static @Nullable String lookup(Term term) {
        return switch (term.op()) {
            case EQ, IN, NULL -> "";
            case IEQ -> "ie";
            case ICONTAINS -> "ic";
            case ISTARTS -> "isw";
            case IENDS -> "iew";
            case REGEX -> "re";
            case IREGEX -> "ire";
            case GT, GTE, LT, LTE -> Texts.lower(term.op().name());
            case CONTAINS, STARTS, ENDS, RANGE -> null;
        };
    }

    private static boolean canSpell(Term term) {
        Field field = term.field();
        Type type = field.type();
        if (type.isIp() || term.anyText(text -> text.isEmpty() || text.equals("null"))) {
            return false;
        }
        if (term.op() == Op.NULL && field.is(Trait.GUESSED)) {
            return false;
        }
        if (term.op().isComparison()) {
            return !term.negated() && (type.isNumber() || type.isTime());
        }
        if (term.op() == Op.IN && field.is(Trait.CUSTOM) && !term.negated()) {
            return false;
        }
        return !term.negated() || type != Type.BOOLEAN;
    }

    private static RowPredicate meaning(Term term) {
        Field field = term.field();
        if (term.op() == Op.IN && field.is(Trait.MANY) && !term.negated()) {
            RowPredicate all = term.literals().stream()
                    .map(literal -> TermEvaluator.of(Term.of(field, Op.EQ, literal)))
                    .reduce(RowPredicate.EVERY_ROW, RowPredicate::and);
            // Under a name of its own, the filter may be meant as "any of these".
            return field.is(Trait.GUESSED) ? all.agree(TermEvaluator.of(term)) : all;
        }
        if (term.op() == Op.EQ && field.is(Trait.CUSTOM) && field.type().isText() && !term.negated()) {
            // Rows do not show whether a custom text field is loose.
            return TermEvaluator.of(term).agree(TermEvaluator.of(term.with(Op.ICONTAINS)));
        }
        return TermEvaluator.of(term);
    }

    private static String rule(Term term) {
        Field field = term.field();
        boolean nullTest = term.op() == Op.NULL;
        if (nullTest
                && (field.type().isTime()
                        || (field.is(Trait.CUSTOM) && !field.type().isText()))) {
            return "opt-null";
        }
        if (field.is(Trait.CUSTOM)) {
            return nullTest || term.negated() ? "cf-null" : term.op() == Op.EQ ? "cf" : "cf-lookup";
        }
        if (field.is(Trait.MANY)) {
            return field.type() == Type.INTEGER ? "opt-keys" : term.negated() ? "many-not" : "many";
        }
        if (nullTest || term.negated()) {
            return nullTest ? "null" : "negation";
        }
        if (term.op() == Op.IN && term.literals().size() > 1) {
            return "or";
        }
        if (field.is(Trait.RELATION)) {
            return field.is(Trait.TREE) ? "tree" : field.lastName().endsWith("_id") ? "fk-id" : "fk";
        }
        return typeRule(term);
    }

    private static String typeRule(Term term) {
        if (term.op().isRegex() || term.op().ignoresCase()) {
            return term.op().isRegex() ? "regex" : "text-match";
        }
        return switch (term.field().type()) {
            case INTEGER, DECIMAL -> "number";
            case BOOLEAN, DATE, INSTANT, UUID -> Texts.lower(term.field().type().name());
            case ENUM -> "choice";
            default -> "text-exact";
        };
    }

    @Override
    public Optional<Probe> combine(List<Probe> required, List<Probe> alternatives) {
        return Combinations.ofDistinctNames(required, alternatives);
    }

    @Override
    public Optional<Probe> sort(List<Order.Key> keys) {
        if (!keys.stream().allMatch(key -> key.field().isOwn())) {
            return Optional.empty();
        }
        List<Param> params = Param.list("sort", Grammars.withMinusSigns(keys));
        return Optional.of(Probe.sorted("sort", params, new Order(keys, true, false))
                .adviceIf(keys.stream().anyMatch(key -> key.field().type().isIp())));
    }

    @Override
    public String tieRule() {
        return "sort";
    }

    @Override
    public List<Probe> specials(ProbeContext context) {
        return Stream.concat(NautobotSpecials.probes(context).stream(), NautobotAddresses.probes(context).stream())
                .toList();
    }

    @Override
    public Refusal unknown(String name) {
        return Refusal.required("strict", name, "1")
                .saying("'" + UNKNOWN + "' under the key", body -> Json.texts(body.path(name))
                        .contains(UNKNOWN));
    }

    @Override
    public Optional<String> lenientRule() {
        return Optional.of("lenient");
    }

    @Override
    public List<Refusal> refusals(ProbeContext context) {
        return NautobotSpecials.refusals(context);
    }

    @Override
    public Refusal secret(String name) {
        return unknown(name);
    }

    @Override
    public Refusal malformed(Term term, Probe probe) {
        Type type = term.field().type();
        Refusal.Demand demand = type.isTime()
                ? Refusal.Demand.REQUIRED
                : type == Type.BOOLEAN ? Refusal.Demand.ADVICE : Refusal.Demand.UNLESS_IGNORED;
        return Refusal.of(typeRule(term), demand, probe.params());
    }
}
