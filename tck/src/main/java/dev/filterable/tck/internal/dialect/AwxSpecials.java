package dev.filterable.tck.internal.dialect;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import dev.filterable.tck.internal.probe.TextFragments;
import java.util.ArrayList;
import java.util.List;

/** The AWX rules that plain terms do not reach. */
final class AwxSpecials {
    private final ProbeContext context;
    private final Sample sample;
    private final List<Probe> probes = new ArrayList<>();

    private AwxSpecials(ProbeContext context) {
        this.context = context;
        this.sample = context.sample();
    }

    static List<Probe> probes(ProbeContext context) {
        AwxSpecials specials = new AwxSpecials(context);
        specials.addSpellings();
        specials.addKeys();
        specials.addDigits();
        specials.addNullWords();
        context.pairs().forEach(specials::addSharedRows);
        specials.addUnseenPaths();
        specials.addSearches();
        return specials.probes;
    }

    private void addSpellings() {
        probes.addAll(context.booleans("boolean", List.of("True", "1", "t"), List.of("False", "0", "f")));
        probes.addAll(context.respelled("number", Type.DECIMAL, ProbeContext::withTrailingZero));
        probes.addAll(context.respelled(
                "uuid", Type.UUID, uuid -> Texts.upper(uuid.toString().replace("-", ""))));
        probes.addAll(context.respelled("instant", Type.INSTANT, ProbeContext::withOffset));
        probes.addAll(context.midnights("instant"));
        probes.addAll(context.lineStarts("regex", false));
    }

    private void addKeys() {
        for (Term term : context.equalities(Type.INTEGER)) {
            Field field = term.field();
            String name = field.name("__");
            probes.add(Probe.of("key", field, name + "__exact", term.text(), TermEvaluator.of(term)));
            probes.add(Probe.of("key", field, "chain__not__" + name, term.text(), TermEvaluator.of(term.negate())));
            probes.add(Probe.of("int", field, name + "__gt__int", term.text(), TermEvaluator.of(term.with(Op.GT))));
            if (name.equals("id")) {
                probes.add(Probe.of("path", field, "pk", term.text(), TermEvaluator.of(term)));
            }
        }
        for (Term term : context.equalities(Type.TEXT)) {
            String key = term.field().name("__") + "__exact";
            List<Param> twice = Param.list(key, Literal.NONSENSE, key, term.text());
            probes.add(new Probe("and", twice, RowPredicate.NO_ROW, List.of(term.field()))
                    .against(TermEvaluator.of(term)));
            probes.add(Probe.of("or", term.field(), "or__" + key, term.text(), TermEvaluator.of(term)));
        }
    }

    private void addDigits() {
        for (Term term : context.equalities(Type.INTEGER)) {
            Field field = term.field();
            String digit = term.text().substring(0, 1);
            if (digit.matches("[1-9]")) {
                RowPredicate starts =
                        RowPredicate.where(field, value -> Values.text(value).startsWith(digit));
                RowPredicate contains =
                        RowPredicate.where(field, value -> Values.text(value).contains(digit));
                probes.add(Probe.of("digits", field, field.name("__") + "__startswith", digit, starts));
                probes.add(Probe.of("digits", field, field.name("__") + "__contains", digit, contains));
            }
        }
    }

    private void addNullWords() {
        for (Field field : sample.fields(field -> field.depth() == 0 && field.type() != Type.JSON)) {
            if (sample.has(field, Blank.NULL)) {
                String key = field.name("__") + "__exact";
                probes.add(Probe.of("null", field, key, "null", RowPredicate.isNull(field)));
                probes.add(Probe.of(
                        "null",
                        field,
                        "not__" + key,
                        "None",
                        RowPredicate.isNull(field).not()));
            }
        }
    }

    private void addSharedRows(ProbeContext.Pair pair) {
        Param first = pair.first().param();
        Param second = pair.second().param();
        Param notSecond = Param.of("not__" + second.name(), second.value());
        probes.add(new Probe("same", List.of(first, second), pair.onOneRow(), pair.fields()).against(pair.onAnyRows()));
        List<Param> chained =
                Param.list("chain__" + first.name(), first.value(), "chain__" + second.name(), second.value());
        probes.add(new Probe("chain", chained, pair.onAnyRows(), pair.fields()).against(pair.onOneRow()));
        RowPredicate unbound = pair.first().test().and(pair.second().test().not());
        RowPredicate bound = unbound.onOneItemOf(pair.member());
        probes.add(new Probe("not-bound", List.of(first, notSecond), bound, pair.fields()).against(unbound));
        probes.add(new Probe("not-bound", List.of(notSecond, first), unbound, pair.fields()).against(bound));
    }

    /** Whatever a related row is called, it is not nonsense. This needs no sight of the row. */
    private void addUnseenPaths() {
        for (Field relation : sample.fields(field -> field.is(Trait.RELATION) && field.depth() == 0)) {
            String key = relation.name("__") + "__name";
            boolean many = relation.is(Trait.MANY);
            RowPredicate isNull = RowPredicate.isNull(relation);
            probes.add(Probe.of(many ? "many" : "path", relation, key, Literal.NONSENSE, RowPredicate.NO_ROW));
            probes.add(Probe.of(
                            many ? "not-many" : "not",
                            relation,
                            "not__" + key,
                            Literal.NONSENSE,
                            RowPredicate.EVERY_ROW)
                    .against(isNull.not()));
        }
    }

    private void addSearches() {
        probes.addAll(context.searchLaws());
        for (Field relation : sample.fields(field -> field.is(Trait.RELATION) && field.depth() == 0)) {
            String key = relation.name("__") + "__search";
            probes.add(Probe.of("related-search", relation, key, Literal.NONSENSE, RowPredicate.NO_ROW));
        }
        for (Field json : sample.fields(field -> field.type() == Type.JSON && field.depth() == 0)) {
            List<String> words = sample.values(json).stream()
                    .flatMap(value -> Json.parse(value.toString()).valueStream())
                    .filter(JsonNode::isTextual)
                    .flatMap(value -> TextFragments.words(value.asText()))
                    .toList();
            if (!words.isEmpty()) {
                Term term = Term.of(json, Op.ICONTAINS, Literal.madeUp(TextFragments.swapCase(context.pick(words))));
                probes.add(
                        Probe.of("json", json, json.name("__") + "__icontains", term.text(), TermEvaluator.of(term)));
            }
        }
    }

    static List<Refusal> refusals(ProbeContext context) {
        List<Refusal> refusals = new ArrayList<>();
        refusals.add(Refusal.required("order", "order_by", Literal.NONSENSE));
        refusals.add(Refusal.required("page", "page", Literal.NONSENSE).withStatus(404));
        refusals.add(Refusal.advised("reserved", "host_filter", Literal.NONSENSE));
        for (Term term : context.equalities(Type.TEXT).stream().limit(1).toList()) {
            String name = term.field().name("__");
            refusals.add(Refusal.required("unknown", name + "__" + Literal.NONSENSE, term.text()));
            refusals.add(Refusal.advised("key", "not__or__" + name, term.text()));
            refusals.add(Refusal.unlessIgnored("regex", name + "__regex", "(").about(Hazard.badPattern(name)));
            refusals.add(Refusal.advised("boolean", name + "__isnull", Literal.NONSENSE));
        }
        for (Term term : context.equalities(Type.INTEGER).stream().limit(1).toList()) {
            refusals.add(Refusal.advised("types", term.field().name("__") + "__iexact", term.text()));
        }
        return refusals;
    }
}
