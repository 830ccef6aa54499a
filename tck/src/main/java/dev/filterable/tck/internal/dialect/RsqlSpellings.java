package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TextFragments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The other ways in which RSQL writes a filter, which plain terms do not reach. */
final class RsqlSpellings {
    private static final Map<String, List<String>> ALIASES = Map.ofEntries(
            Map.entry("<", List.of("=lt=")),
            Map.entry("<=", List.of("=le=")),
            Map.entry(">", List.of("=gt=")),
            Map.entry(">=", List.of("=ge=")),
            Map.entry("=between=", List.of("=bt=")),
            Map.entry("=notbetween=", List.of("=nb=")),
            Map.entry("=isnull=", List.of("=null=", "=na=")),
            Map.entry("=notnull=", List.of("=isnotnull=", "=nn=")),
            Map.entry("=like=", List.of("=ke=")),
            Map.entry("=notlike=", List.of("=nk=")),
            Map.entry("=ilike=", List.of("=ik=")),
            Map.entry("=inotlike=", List.of("=ni=")),
            Map.entry("=icase=", List.of("=ic=")));

    /** Enough to overflow a small stack, in a URL that stays under the usual limit of 8 KB. */
    private static final int DEEP_NESTING = 1000;

    private final ProbeContext context;
    private final List<Probe> probes = new ArrayList<>();

    private RsqlSpellings(ProbeContext context) {
        this.context = context;
    }

    static List<Probe> probes(ProbeContext context) {
        RsqlSpellings spellings = new RsqlSpellings(context);
        List<Term> texts = context.equalities(Type.TEXT);
        List<Term> ordered = Stream.of(Type.INTEGER, Type.DECIMAL, Type.DATE, Type.TEXT)
                .flatMap(type -> context.equalities(type).stream())
                .toList();
        spellings.addRequestsForAllRows();
        spellings.addValueForms();
        texts.forEach(spellings::addTextForms);
        ordered.stream().limit(1).forEach(spellings::addSyntaxForms);
        ordered.stream().limit(2).forEach(spellings::addComparisonForms);
        context.sample().fields(field -> field.isOwn() && context.sample().has(field, Blank.NULL)).stream()
                .limit(2)
                .forEach(spellings::addNullTests);
        return spellings.probes;
    }

    private void addRequestsForAllRows() {
        addAllRows("param", RsqlSyntax.filter(""));
        addAllRows("param", RsqlSyntax.filter(" "));
        addAllRows("other", Param.list(Literal.NONSENSE, 1));
    }

    private void addAllRows(String rule, List<Param> params) {
        probes.add(new Probe(rule, params, RowPredicate.EVERY_ROW, List.of())
                .against(RowPredicate.NO_ROW)
                .notNarrowable());
    }

    private void addValueForms() {
        probes.addAll(context.respelled("number", Type.DECIMAL, ProbeContext::withTrailingZero));
        probes.addAll(context.respelled("uuid", Type.UUID, value -> Texts.upper(value.toString())));
        probes.addAll(
                context.booleans("boolean", List.of("TRUE", "yes", "on", "1"), List.of("False", "no", "off", "0")));
        for (Term term : context.equalities(Type.INSTANT)) {
            // Rows that are shown rounded are left open at the bound, but an offset that is misread moves it by hours.
            if (!term.field().is(Trait.LOCAL_TIME)) {
                add("instant", term.with(Op.GTE).spelled(ProbeContext.withOffset(term.value())));
            }
        }
        probes.addAll(context.midnights("instant-short"));
        for (Term term : context.equalities(Type.INTEGER)) {
            String digit = term.text().substring(term.text().length() - 1);
            add("types", term.field(), "=like=" + digit, RowPredicate.where(term.field(), value -> Values.text(value)
                    .contains(digit)));
        }
    }

    private void addTextForms(Term term) {
        Field field = term.field();
        String text = term.text();
        RowPredicate equal = RsqlGrammar.meaning(term);
        add("quote", field, "==" + RsqlSyntax.quoted(text, "\""), equal);
        add("quote", field, "=='\\" + text + "'", equal).against(RowPredicate.NO_ROW);
        add("bare", field, "==null", RsqlGrammar.meaning(Term.equal(field, "null")))
                .against(RowPredicate.isNull(field));
        add("wildcard", field, "==*", RowPredicate.where(field, value -> true));

        Literal swapped = Literal.madeUp(TextFragments.swapCase(text));
        add(
                        "caret",
                        field,
                        "==" + RsqlSyntax.word("^" + swapped.text()),
                        RsqlGrammar.meaning(Term.of(field, Op.IEQ, swapped)))
                .against(RowPredicate.NO_ROW);
        Stream.of(Op.CONTAINS, Op.ICONTAINS)
                .map(op -> Term.of(field, op, swapped))
                .forEach(part -> {
                    addAliases(part);
                    addAliases(part.negate());
                });
        addAliases(Term.of(field, Op.IEQ, swapped));

        String start = TextFragments.shortened(text);
        for (String wildcard : List.of("%", "_")) {
            add("literal", Term.of(field, Op.CONTAINS, Literal.madeUp(start + wildcard)));
            add("literal", Term.of(field, Op.STARTS, Literal.madeUp(start + wildcard)));
        }
        context.grammar()
                .probe(Term.of(field, Op.IN, Literal.madeUp(start + "*")))
                .ifPresent(probe -> probes.add(probe.against(equal)));
        if (text.length() > 2) {
            addInnerWildcard(field, text.substring(0, 1), text.substring(text.length() - 1));
        }
    }

    private void addInnerWildcard(Field field, String start, String end) {
        RowPredicate atBothEnds = RsqlGrammar.meaning(Term.of(field, Op.STARTS, Literal.madeUp(start)))
                .and(RsqlGrammar.meaning(Term.of(field, Op.ENDS, Literal.madeUp(end))))
                .and(RowPredicate.where(field, value -> value.toString().length() >= 2));
        add("wildcard", field, "==" + start + "*" + end, atBothEnds).against(RowPredicate.NO_ROW);
    }

    private void addSyntaxForms(Term term) {
        Field field = term.field();
        String name = field.name(".");
        String value = RsqlSyntax.arguments(term);
        RowPredicate equal = RsqlGrammar.meaning(term);
        addExpression("space", field, " ( " + name + " == " + value + " ) ", equal);
        add("quote", field, "==" + RsqlSyntax.quoted(term.text(), "'"), equal);
        add("arguments", field, "==(" + value + ")", equal);
        add("arguments", field, "=in=" + value, equal);

        String above = name + ">" + value;
        RowPredicate atLeast = RsqlGrammar.meaning(term.with(Op.GTE));
        addExpression("keywords", field, above + " or " + name + "==" + value, atLeast)
                .against(RowPredicate.NO_ROW);
        addExpression(
                "keywords",
                field,
                name + ">=" + value + " and " + name + "<=" + value,
                equal.agree(atLeast.and(RsqlGrammar.meaning(term.with(Op.LTE)))));

        String nested = "(".repeat(DEEP_NESTING) + name + "==" + value + ")".repeat(DEEP_NESTING);
        addExpression("limits", field, nested, equal).orRefused().notNarrowable();
    }

    private void addComparisonForms(Term term) {
        Op.COMPARISONS.forEach(op -> addAliases(term.with(op)));
        Term range = Term.of(term.field(), Op.RANGE, Literal.real(term.value()), Literal.real(term.value()));
        addAliases(range);
        addAliases(range.negate());
        context.sample().values(term.field()).stream()
                .filter(other -> Values.compare(other, term.value()) < 0)
                .limit(1)
                .forEach(lower -> add(
                        "between", Term.of(term.field(), Op.RANGE, Literal.real(term.value()), Literal.real(lower))));
    }

    private void addNullTests(Field field) {
        Term isNull = Term.of(field, Op.NULL);
        addAliases(isNull);
        addAliases(isNull.negate());
        RowPredicate nulls = RsqlGrammar.meaning(isNull);
        add("isnull", field, "=isnull=''", nulls);
        add("isnull-false", field, "=isnull=false", nulls.not()).against(nulls);
        add("isnull-false", field, "=notnull=false", nulls).against(nulls.not());
    }

    private void addAliases(Term term) {
        String rule = term.op().isComparison() ? "compare" : "aliases";
        for (String alias : ALIASES.getOrDefault(RsqlSyntax.operator(term).orElseThrow(), List.of())) {
            add(rule, term.field(), alias + RsqlSyntax.arguments(term), RsqlGrammar.meaning(term));
        }
    }

    private void add(String rule, Term term) {
        context.grammar().probe(term).ifPresent(probe -> probes.add(probe.under(rule)));
    }

    private Probe add(String rule, Field field, String operatorAndValue, RowPredicate test) {
        return addExpression(rule, field, field.name(".") + operatorAndValue, test);
    }

    private Probe addExpression(String rule, Field field, String expression, RowPredicate test) {
        Probe probe = Probe.of(rule, field, RsqlSyntax.FILTER, expression, test);
        probes.add(probe);
        return probe;
    }
}
