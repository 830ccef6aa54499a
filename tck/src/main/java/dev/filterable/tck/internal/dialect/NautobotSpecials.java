package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import dev.filterable.tck.internal.probe.Combinations;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The Nautobot rules that plain terms do not reach, addresses apart. */
final class NautobotSpecials {
    private final ProbeContext context;
    private final List<Probe> probes = new ArrayList<>();

    private NautobotSpecials(ProbeContext context) {
        this.context = context;
    }

    static List<Probe> probes(ProbeContext context) {
        NautobotSpecials specials = new NautobotSpecials(context);
        specials.addSpellings();
        specials.addRepeatedLookups();
        specials.addBlanks();
        return specials.probes;
    }

    private void addSpellings() {
        probes.addAll(context.booleans("boolean", List.of("True"), List.of("False")));
        context.booleans("boolean", List.of("1"), List.of("0")).forEach(probe -> probes.add(probe.adviceIf(true)));
        probes.addAll(context.respelled("number", Type.DECIMAL, ProbeContext::withTrailingZero));
        probes.addAll(context.respelled("uuid", Type.UUID, uuid -> Texts.upper(uuid.toString())));
        probes.addAll(context.respelled("instant", Type.INSTANT, ProbeContext::withOffset));
        probes.addAll(context.midnights("instant"));
        probes.addAll(context.lineStarts("regex", false));
        probes.add(new Probe("reserved", Param.list("format", "json"), RowPredicate.EVERY_ROW, List.of())
                .against(RowPredicate.NO_ROW));
    }

    private void addRepeatedLookups() {
        for (Field field : context.sample().own(Type.TEXT)) {
            List<String> words = context.words(field::equals);
            if (words.size() > 1) {
                Term first = Term.of(field, Op.ICONTAINS, Literal.madeUp(context.pick(words)));
                Term second = Term.of(field, Op.ICONTAINS, Literal.madeUp(context.pick(words)));
                addRepeated("or", first, second);
                addRepeated("negation", first.negate(), second.negate());
            }
        }
        for (Field field : context.sample().own(Type.INTEGER)) {
            List<Object> values = context.sample().values(field);
            Term low = Term.of(field, Op.GT, Literal.real(Collections.min(values, Values::compare)));
            Term high = Term.of(field, Op.GT, Literal.real(Collections.max(values, Values::compare)));
            addRepeated("or", low, high);
            addRepeated("or", high, low);
        }
    }

    private void addRepeated(String rule, Term firstTerm, Term secondTerm) {
        List<Probe> parts = Stream.of(firstTerm, secondTerm)
                .flatMap(term -> context.grammar().probe(term).stream())
                .toList();
        if (parts.size() == 2) {
            RowPredicate any = Combinations.anyOf(parts);
            RowPredicate all = Combinations.allOf(parts);
            List<Param> params = Param.join(parts.get(0).params(), parts.get(1).params());
            probes.add(new Probe(rule, params, firstTerm.negated() ? all : any, List.of(firstTerm.field()))
                    .against(firstTerm.negated() ? any : all)
                    .shrinkingTo(() -> parts));
        }
    }

    private void addBlanks() {
        for (Term term : context.equalities(Type.TEXT)) {
            Field field = term.field();
            String name = field.name("");
            RowPredicate isNull = RowPredicate.isNull(field);
            RowPredicate isEmpty = RowPredicate.where(field, ""::equals);
            probes.add(
                    Probe.of("empty", field, name, "", RowPredicate.EVERY_ROW).against(isEmpty));
            probes.add(Probe.of("opt-null", field, name + "__isnull", true, isNull));
            probes.add(Probe.of("opt-empty", field, name + "__empty", true, isNull.or(isEmpty)));
            if (context.sample().has(field, Blank.NULL)) {
                addRepeated("null", Term.of(field, Op.NULL), term);
            }
        }
    }

    static List<Refusal> refusals(ProbeContext context) {
        List<Refusal> refusals = new ArrayList<>();
        refusals.add(Refusal.advised("sort", "sort", Literal.NONSENSE));
        for (Term term : context.equalities(Type.TEXT).stream().limit(1).toList()) {
            String name = term.field().name("");
            refusals.add(context.grammar().unknown(name + "__" + Literal.NONSENSE));
            refusals.add(Refusal.unlessIgnored("regex", name + "__re", "(").about(Hazard.badPattern(name)));
        }
        for (Field field : context.sample().own(Type.ENUM)) {
            refusals.add(Refusal.unlessIgnored("choice", field.name(""), Literal.NONSENSE));
        }
        for (Field field : context.sample()
                .fields(field -> field.is(Trait.RELATION) && !field.is(Trait.MANY) && !field.is(Trait.GUESSED))) {
            Object unknown = field.type() == Type.INTEGER ? Integer.MAX_VALUE : Literal.NONSENSE;
            refusals.add(Refusal.unlessIgnored("fk-unknown", field.name(""), unknown));
        }
        for (Field field : context.sample().fields(field -> field.is(Trait.CUSTOM) && field.type() == Type.TEXT)) {
            String name = field.name("");
            refusals.add(Refusal.of("cf-single", Refusal.Demand.ADVICE, Param.list(name, "a", name, "b")));
        }
        return refusals;
    }
}
