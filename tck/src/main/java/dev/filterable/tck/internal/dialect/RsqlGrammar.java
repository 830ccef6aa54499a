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
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Mistakes;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Order;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import dev.filterable.tck.internal.rules.Topic;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What RSQL's comparisons mean, and which rule each one tests. */
final class RsqlGrammar implements Grammar {
    static final String SORT = "sort";

    @Override
    public List<Field> names(Field field) {
        return field.type() == Type.JSON ? List.of() : List.of(field);
    }

    @Override
    public Optional<Probe> spell(Term term) {
        if (!suitsItsType(term)) {
            return Optional.empty();
        }
        return RsqlSyntax.comparison(term).map(comparison -> probe(term, comparison));
    }

    private static boolean suitsItsType(Term term) {
        Type type = term.field().type();
        return switch (term.op()) {
            case EQ, IN, NULL -> true;
            case GT, GTE, LT, LTE, RANGE -> type.isNumber() || type.isTime() || type == Type.TEXT;
            case CONTAINS, ICONTAINS -> type.isText();
            default -> type == Type.TEXT;
        };
    }

    private static Probe probe(Term term, String comparison) {
        Field field = term.field();
        String rule = rule(term);
        Probe probe = Probe.of(rule, field, RsqlSyntax.FILTER, comparison, meaning(term))
                .offeredAs(field.name(".") + " " + RsqlSyntax.operator(term).orElseThrow());
        if (rule.equals("literal")) {
            probe.against(withSqlWildcards(term))
                    .about(term.topic().causedBy("%, _ or a backslash in a value is not an ordinary character"));
        } else if (rule.equals("missing-row")) {
            probe.against(probe.test().and(RsqlRelations.isMissing(field).not()))
                    .about(term.topic()
                            .causedBy("A null test through a relation is wrong where there is no related row"));
        } else if (isMalformed(term)) {
            probe.ifItCrashes(Hazard.malformed(field));
        }
        return probe;
    }

    /** As in SQL, a negation applies to each value, and matches no null. */
    static RowPredicate meaning(Term term) {
        Function<Object, Truth> test =
                term.field().type().isIp() && term.op() != Op.NULL ? onAddress(term) : TermEvaluator.onValue(term);
        Truth onNull = Truth.of(term.op() == Op.NULL && !term.negated());
        return RowPredicate.some(term.field(), onNull, term.negated() ? test.andThen(Truth::not) : test);
    }

    /** The specification does not say whether a prefix length counts, so the rows that differ only in it are left open. */
    private static Function<Object, Truth> onAddress(Term term) {
        return value -> TermEvaluator.onValue(term)
                .apply(value)
                .agree(Truth.of(term.literals().stream()
                        .anyMatch(literal -> ((Cidr) literal.value()).host().equals(((Cidr) value).host()))));
    }

    /** What the term would match if its value went into a SQL LIKE pattern unescaped. */
    private static RowPredicate withSqlWildcards(Term term) {
        Op op = term.op();
        return RowPredicate.where(
                term.field(),
                value -> Mistakes.matchesAsLikePattern(op, value.toString(), term.text()) != term.negated());
    }

    private static String rule(Term term) {
        Field field = term.field();
        Op op = term.op();
        if (isMalformed(term)) {
            return ruleOfValues(field.type());
        }
        if (field.type() == Type.ENUM && op.isPartial()) {
            return "types";
        }
        if (field.type() == Type.TEXT
                && Op.TEXT_MATCHES.contains(op)
                && term.text().matches("(?s).*[%_\\\\].*")) {
            return "literal";
        }
        if (RsqlRelations.isCrossedBy(field)) {
            if (op == Op.NULL && !term.negated()) {
                return "missing-row";
            }
            return field.is(Trait.MANY) ? "to-many" : "to-one";
        }
        return switch (op) {
            case EQ -> term.negated() ? "ne" : ruleOfEquality(term);
            case IEQ -> term.negated() ? "caret" : "icase";
            case STARTS, ENDS -> "wildcard";
            case ISTARTS, IENDS -> "caret";
            case CONTAINS -> "like";
            case ICONTAINS -> "ilike";
            case IN -> term.negated() ? "out" : "in";
            case RANGE -> "between";
            case NULL -> "isnull";
            default -> "compare";
        };
    }

    private static String ruleOfEquality(Term term) {
        Type type = term.field().type();
        if (type == Type.TEXT) {
            return term.text().matches("(?s).*[\"'();,=<>!~].*") ? "quote" : "eq";
        }
        return type.isIp() ? "eq" : ruleOfValues(type);
    }

    /** Whether the value is not of the field's type. A crash is then the fault of that type, whatever the operator. */
    private static boolean isMalformed(Term term) {
        Type type = term.field().type();
        if (type == Type.TEXT || term.op().isPartial()) {
            return false;
        }
        return term.literals().stream()
                .anyMatch(literal -> literal.text().equals(Literal.NONSENSE)
                        || (type == Type.INTEGER && literal.text().contains("."))
                        || (type == Type.ENUM && !literal.isReal()));
    }

    /** The rule that says which values a type takes. Text that does not take every value is an enum. */
    private static String ruleOfValues(Type type) {
        return switch (type) {
            case INTEGER, DECIMAL -> "number";
            case TEXT, ENUM -> "enum";
            case BOOLEAN, UUID, DATE, INSTANT -> Texts.lower(type.name());
            case ADDRESS, NETWORK, JSON -> "error";
        };
    }

    @Override
    public boolean negationKeepsNulls() {
        return false;
    }

    @Override
    public Optional<List<Param>> and(List<Param> first, List<Param> second) {
        List<Param> params = Param.join(first, second);
        String conjunction = params.stream()
                .filter(RsqlGrammar::isFilter)
                .map(Param::value)
                .map(expression ->
                        expression.contains(",") || expression.contains(" or ") ? "(" + expression + ")" : expression)
                .collect(Collectors.joining(";"));
        List<Param> others = params.stream().filter(param -> !isFilter(param)).toList();
        return Optional.of(conjunction.isEmpty() ? others : Param.join(RsqlSyntax.filter(conjunction), others));
    }

    private static boolean isFilter(Param param) {
        return param.name().equals(RsqlSyntax.FILTER);
    }

    @Override
    public Optional<Probe> combine(List<Probe> required, List<Probe> alternatives) {
        List<Field> fields = Combinations.fieldsOf(required, alternatives);
        if (alternatives.isEmpty()) {
            Probe conjunction =
                    new Probe("and", RsqlSyntax.filter(joined(required, ";")), Combinations.allOf(required), fields);
            return Optional.of(conjunction);
        }
        return Optional.of(RsqlRelations.keepingRows(withAlternatives(required, alternatives, fields)));
    }

    private static Probe withAlternatives(List<Probe> required, List<Probe> alternatives, List<Field> fields) {
        RowPredicate all = Combinations.allOf(required);
        RowPredicate any = Combinations.anyOf(alternatives);
        String conjunction = joined(required, ";");
        String disjunction = joined(alternatives, ",");
        if (required.isEmpty()) {
            return new Probe("or", RsqlSyntax.filter(disjunction), any, fields);
        }
        if (alternatives.size() > 1) {
            RowPredicate withoutParentheses =
                    all.and(alternatives.get(0).test()).or(alternatives.get(1).test());
            return new Probe(
                            "precedence",
                            RsqlSyntax.filter(conjunction + ";(" + disjunction + ")"),
                            all.and(any),
                            fields)
                    .against(withoutParentheses);
        }
        Probe either = new Probe("or", RsqlSyntax.filter(disjunction + "," + conjunction), any.or(all), fields);
        if (required.size() == 1) {
            return either;
        }
        RowPredicate leftToRight =
                any.or(required.get(0).test()).and(required.get(1).test());
        return either.under("precedence").against(leftToRight);
    }

    private static String joined(List<Probe> probes, String separator) {
        return probes.stream().map(probe -> probe.param().value()).collect(Collectors.joining(separator));
    }

    @Override
    public Optional<Probe> sort(List<Order.Key> keys) {
        if (keys.stream().anyMatch(key -> key.field().type().isIp())) {
            return Optional.empty();
        }
        List<Param> params = keys.stream()
                .map(key -> Param.of(SORT, key.field().name(".") + (key.descending() ? ",desc" : "")))
                .toList();
        String rule = keys.size() > 1 ? "sort-keys" : keys.get(0).field().depth() > 0 ? "sort-path" : "sort";
        return Optional.of(Probe.sorted(rule, params, new Order(keys, false, false)));
    }

    @Override
    public String tieRule() {
        return "sort-ties";
    }

    @Override
    public List<Probe> specials(ProbeContext context) {
        return Stream.concat(RsqlSpellings.probes(context).stream(), RsqlSorting.probes(context).stream())
                .toList();
    }

    @Override
    public Refusal unknown(String name) {
        return Refusal.required("name", RsqlSyntax.FILTER, name + "==1")
                .about(Topic.NONE.causedBy(RsqlRefusals.CRASH_ON_UNKNOWN_NAME));
    }

    @Override
    public List<Refusal> refusals(ProbeContext context) {
        return RsqlRefusals.of(context);
    }

    @Override
    public Refusal secret(String name) {
        return Refusal.required("secret", RsqlSyntax.FILTER, name + "==" + Literal.NONSENSE);
    }

    @Override
    public Refusal malformed(Term term, Probe probe) {
        return Refusal.of(ruleOfValues(term.field().type()), Refusal.Demand.REQUIRED, probe.params());
    }
}
