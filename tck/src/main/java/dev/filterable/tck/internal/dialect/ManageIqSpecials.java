package dev.filterable.tck.internal.dialect;

import static dev.filterable.tck.internal.dialect.ManageIqGrammar.FILTER;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Order;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The ManageIQ rules that plain terms do not reach. */
final class ManageIqSpecials {
    private final ProbeContext context;
    private final List<Probe> probes = new ArrayList<>();

    private ManageIqSpecials(ProbeContext context) {
        this.context = context;
    }

    static List<Probe> probes(ProbeContext context) {
        ManageIqSpecials specials = new ManageIqSpecials(context);
        specials.addSpellings();
        context.equalities(Type.TEXT).forEach(specials::addTextForms);
        context.equalities(Type.INSTANT).forEach(specials::addWholeDays);
        for (ProbeContext.Pair pair : context.pairs()) {
            List<Param> both = Param.join(pair.first().params(), pair.second().params());
            specials.probes.add(new Probe("same-row", both, pair.onOneRow(), pair.fields()).against(pair.onAnyRows()));
        }
        return specials.probes;
    }

    private void addSpellings() {
        probes.addAll(context.booleans("boolean", List.of("t", "1", "on"), List.of("f", "0", "off")));
        probes.addAll(context.respelled("number", Type.DECIMAL, ProbeContext::withTrailingZero));
        probes.addAll(context.respelled("quote", Type.INTEGER, number -> "'" + Values.text(number) + "'"));
        probes.addAll(context.respelled("instant", Type.INSTANT, ProbeContext::withOffset));
        probes.addAll(context.lineStarts("regex-lines", true));
        probes.add(new Probe("other", Param.list(Literal.NONSENSE, 1), RowPredicate.EVERY_ROW, List.of())
                .against(RowPredicate.NO_ROW));
    }

    private void addTextForms(Term term) {
        Field field = term.field();
        String name = field.lastName();
        String text = term.text();
        RowPredicate equal = TermEvaluator.of(term);
        add("quote", field, name + "=\"" + text + "\"", equal);
        add("quote", field, name + "=" + text, equal);
        add("space", field, " " + name + " = '" + text + "' ", equal);
        add("exact", field, name + "=='" + text + "'", equal);
        add("or", field, "OR " + name + "='" + text + "'", equal).notNarrowable();
        add("null", field, name + "=NULL", RowPredicate.isNull(field));
        add("pattern-null", field, name + "=~/^$/", RowPredicate.some(field, Truth.YES, ManageIqSpecials::isEmptyLine));
        probes.add(new Probe("param", Param.list(FILTER, "", FILTER, name + "='" + text + "'"), equal, List.of(field)));
        if (text.length() > 2) {
            String start = text.substring(0, 1);
            String end = text.substring(text.length() - 1);
            RowPredicate ends = RowPredicate.some(field, Truth.NO, value -> hasEnds(value.toString(), start, end));
            add("wildcard", field, name + "='" + start + "*" + end + "'", ends);
            add("wildcard", field, name + "=" + start + "%" + end, ends);
        }
        Order folded = new Order(List.of(new Order.Key(field, false)), true, true);
        List<Param> params = Param.list("sort_by", name, "sort_order", "asc", "sort_options", "ignore_case");
        probes.add(Probe.sorted("sort-case", params, folded));
    }

    private static Truth isEmptyLine(Object value) {
        return value.toString().contains("\n") ? Truth.MAYBE : Truth.of(value.equals(""));
    }

    private static Truth hasEnds(String text, String start, String end) {
        boolean fits = text.length() > 1 && text.startsWith(start) && text.endsWith(end);
        return text.contains("\n") ? Truth.MAYBE : Truth.of(fits);
    }

    private void addWholeDays(Term term) {
        Field field = term.field();
        LocalDate day = ProbeContext.day(term.value());
        Map<String, Op> operators = new TreeMap<>(Map.of("=", Op.EQ, "<", Op.LT, ">", Op.GT));
        operators.forEach((sign, op) -> add(
                "instant-day",
                field,
                field.lastName() + sign + day,
                RowPredicate.where(
                        field, value -> op.accepts(ProbeContext.day(value).compareTo(day)))));
    }

    private Probe add(String rule, Field field, String filter, RowPredicate test) {
        Probe probe = Probe.of(rule, field, FILTER, filter, test);
        probes.add(probe);
        return probe;
    }

    static List<Refusal> refusals(ProbeContext context) {
        List<Refusal> refusals = new ArrayList<>();
        refusals.add(Refusal.required("syntax", FILTER, Literal.NONSENSE));
        refusals.add(Refusal.required("sort", "sort_by", Literal.NONSENSE));
        refusals.add(Refusal.required("paging", "limit", Literal.NONSENSE));
        for (Term term : context.equalities(Type.TEXT).stream().limit(1).toList()) {
            String name = term.field().lastName();
            refusals.add(Refusal.advised("list", FILTER, name + "!=[a,b]"));
            refusals.add(Refusal.unlessIgnored("regex", FILTER, name + "=~/(/").about(Hazard.badPattern(name)));
        }
        for (Term term : context.equalities(Type.INSTANT)) {
            refusals.add(Refusal.advised("instant-ops", FILTER, term.field().lastName() + ">=" + term.text()));
        }
        return refusals;
    }
}
