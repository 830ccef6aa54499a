package dev.filterable.tck.internal.dialect;

import static dev.filterable.tck.internal.dialect.ManageIqGrammar.FILTER;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.RowTest;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Meaning;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Order;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.Scene;
import dev.filterable.tck.internal.probe.Term;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The ManageIQ rules that plain terms do not reach. */
final class ManageIqSpecials {
    private final Scene scene;
    private final List<Probe> probes = new ArrayList<>();

    private ManageIqSpecials(Scene scene) {
        this.scene = scene;
    }

    static List<Probe> probes(Scene scene) {
        ManageIqSpecials specials = new ManageIqSpecials(scene);
        specials.addSpellings();
        scene.equalities(Type.TEXT).forEach(specials::addTextForms);
        scene.equalities(Type.INSTANT).forEach(specials::addWholeDays);
        for (Scene.Pair pair : scene.pairs()) {
            List<Param> both = Param.join(pair.first().params(), pair.second().params());
            specials.probes.add(new Probe("same-row", both, pair.onOneRow(), pair.fields()).against(pair.onAnyRows()));
        }
        return specials.probes;
    }

    private void addSpellings() {
        probes.addAll(scene.booleans("boolean", List.of("t", "1", "on"), List.of("f", "0", "off")));
        probes.addAll(scene.respelled("number", Type.DECIMAL, Scene::withTrailingZero));
        probes.addAll(scene.respelled("quote", Type.INTEGER, number -> "'" + Values.text(number) + "'"));
        probes.addAll(scene.respelled("instant", Type.INSTANT, Scene::withOffset));
        probes.addAll(scene.lineStarts("regex-lines", true));
        probes.add(new Probe("other", Param.list(Literal.NONSENSE, 1), RowTest.EVERY_ROW, List.of())
                .against(RowTest.NO_ROW));
    }

    private void addTextForms(Term term) {
        Field field = term.field();
        String name = field.lastName();
        String text = term.text();
        RowTest equal = Meaning.of(term);
        add("quote", field, name + "=\"" + text + "\"", equal);
        add("quote", field, name + "=" + text, equal);
        add("space", field, " " + name + " = '" + text + "' ", equal);
        add("exact", field, name + "=='" + text + "'", equal);
        add("or", field, "OR " + name + "='" + text + "'", equal).notNarrowable();
        add("null", field, name + "=NULL", RowTest.isNull(field));
        add("pattern-null", field, name + "=~/^$/", RowTest.some(field, Truth.YES, ManageIqSpecials::isEmptyLine));
        probes.add(new Probe("param", Param.list(FILTER, "", FILTER, name + "='" + text + "'"), equal, List.of(field)));
        if (text.length() > 2) {
            String start = text.substring(0, 1);
            String end = text.substring(text.length() - 1);
            RowTest ends = RowTest.some(field, Truth.NO, value -> hasEnds(value.toString(), start, end));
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
        LocalDate day = Scene.day(term.value());
        Map<String, Op> operators = new TreeMap<>(Map.of("=", Op.EQ, "<", Op.LT, ">", Op.GT));
        operators.forEach((sign, op) -> add(
                "instant-day",
                field,
                field.lastName() + sign + day,
                RowTest.where(field, value -> op.accepts(Scene.day(value).compareTo(day)))));
    }

    private Probe add(String rule, Field field, String filter, RowTest test) {
        Probe probe = Probe.of(rule, field, FILTER, filter, test);
        probes.add(probe);
        return probe;
    }

    static List<Refusal> refusals(Scene scene) {
        List<Refusal> refusals = new ArrayList<>();
        refusals.add(Refusal.required("syntax", FILTER, Literal.NONSENSE));
        refusals.add(Refusal.required("sort", "sort_by", Literal.NONSENSE));
        refusals.add(Refusal.required("paging", "limit", Literal.NONSENSE));
        for (Term term : scene.equalities(Type.TEXT).stream().limit(1).toList()) {
            String name = term.field().lastName();
            refusals.add(Refusal.advised("list", FILTER, name + "!=[a,b]"));
            refusals.add(Refusal.unlessIgnored("regex", FILTER, name + "=~/(/").about(Hazard.badPattern(name)));
        }
        for (Term term : scene.equalities(Type.INSTANT)) {
            refusals.add(Refusal.advised("instant-ops", FILTER, term.field().lastName() + ">=" + term.text()));
        }
        return refusals;
    }
}
