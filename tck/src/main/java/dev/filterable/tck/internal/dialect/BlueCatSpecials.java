package dev.filterable.tck.internal.dialect;

import static dev.filterable.tck.internal.dialect.BlueCatGrammar.FILTER;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Cidr;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Order;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import dev.filterable.tck.internal.probe.TextFragments;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The BlueCat rules that plain terms do not reach, ranges apart. */
final class BlueCatSpecials {
    private final ProbeContext context;
    private final List<Probe> probes = new ArrayList<>();

    private BlueCatSpecials(ProbeContext context) {
        this.context = context;
    }

    static List<Probe> probes(ProbeContext context) {
        BlueCatSpecials specials = new BlueCatSpecials(context);
        specials.probes.addAll(context.respelled("number", Type.DECIMAL, ProbeContext::withTrailingZero));
        specials.probes.addAll(context.respelled("date-forms", Type.INSTANT, ProbeContext::withOffset));
        context.equalities(Type.TEXT).forEach(specials::addTextForms);
        context.equalities(Type.INTEGER).forEach(specials::addNumberForms);
        Stream.of(Type.TEXT, Type.ENUM, Type.INTEGER, Type.DECIMAL, Type.BOOLEAN)
                .flatMap(type -> context.equalities(type).stream())
                .forEach(specials::addNulls);
        for (Field field : context.sample().own(Type.ADDRESS)) {
            Addresses.telling(context, field).forEach(address -> specials.addAddress(field, address.host()));
        }
        return specials.probes;
    }

    private void addTextForms(Term term) {
        Field field = term.field();
        String name = field.lastName();
        context.grammar().probe(term).map(Probe::test).ifPresent(equal -> {
            add("implied-eq", field, name + ":'" + term.text() + "'", equal);
            add("quotes", field, name + ":eq(\"" + term.text() + "\")", equal);
        });
        Literal swapped = Literal.madeUp(TextFragments.swapCase(term.text()));
        for (Op op : List.of(Op.EQ, Op.CONTAINS, Op.STARTS, Op.ENDS)) {
            Term other = Term.of(field, op, swapped);
            context.grammar()
                    .spell(other)
                    .ifPresent(probe -> probes.add(probe.under("case")
                            .expecting(TermEvaluator.of(other))
                            .against(TermEvaluator.of(term.with(op)))));
        }
    }

    private void addNumberForms(Term term) {
        Field field = term.field();
        String name = field.lastName();
        RowPredicate equal = TermEvaluator.of(term);
        add("predicate", field, name + ":eq(" + term.text() + ")", equal);
        add("implied-eq", field, name + ":" + term.text(), equal);
        add("syntax", field, " " + name + " : eq ( " + term.text() + " ) ", equal);
        if (name.equals("id")) {
            probes.add(new Probe(
                    "fields", Param.list(FILTER, "id:" + term.text(), "fields", "id"), equal, List.of(field)));
        }
    }

    private void addNulls(Term term) {
        Field field = term.field();
        if (!context.sample().has(field, Blank.NULL)) {
            return;
        }
        RowPredicate isNull = RowPredicate.isNull(field);
        context.grammar()
                .spell(term.negate())
                .ifPresent(probe -> probes.add(probe.under("ne-null")
                        .against(probe.test().and(isNull.not()))
                        .expecting(probe.test().or(isNull))));
        Order nullsLast = new Order(List.of(new Order.Key(field, false)), true, false);
        probes.add(Probe.sorted("order-ties", Param.list("orderBy", "asc(" + field.lastName() + ")"), nullsLast));
    }

    private void addAddress(Field field, Cidr bound) {
        RowPredicate equal = Addresses.where(field, row -> row.host().equals(bound));
        add("address", field, field.lastName() + ":eq('" + bound.uncommonText() + "')", equal);
        for (Op op : List.of(Op.GT, Op.LT)) {
            RowPredicate anyFamily =
                    Addresses.where(field, row -> op.accepts(row.host().compareTo(bound)));
            RowPredicate ownFamily = anyFamily.and(Addresses.where(field, row -> row.bits() == bound.bits()));
            String filter = field.lastName() + ":" + Texts.lower(op.name()) + "('" + bound + "')";
            add("address-family", field, filter, ownFamily).against(anyFamily);
        }
    }

    private Probe add(String rule, Field field, String filter, RowPredicate test) {
        Probe probe = Probe.of(rule, field, FILTER, filter, test);
        probes.add(probe);
        return probe;
    }

    static List<Refusal> refusals(ProbeContext context) {
        List<Refusal> refusals = new ArrayList<>();
        refusals.add(Refusal.required("predicate", FILTER, Literal.NONSENSE));
        refusals.add(Refusal.required("order", "orderBy", Literal.NONSENSE));
        refusals.add(Refusal.advised("page-errors", "limit", Literal.NONSENSE));
        refusals.add(Refusal.advised("page-errors", "offset", -1));
        refusals.add(Refusal.advised("params", Literal.NONSENSE, 1));
        for (Term term : context.equalities(Type.TEXT).stream().limit(1).toList()) {
            String name = term.field().lastName();
            refusals.add(Refusal.required("quotes", FILTER, name + ":eq('a"));
            refusals.add(Refusal.required("operators", FILTER, name + ":" + Literal.NONSENSE + "('a')"));
            refusals.add(Refusal.advised("operators", FILTER, name + ":gt('a')"));
        }
        return refusals;
    }
}
