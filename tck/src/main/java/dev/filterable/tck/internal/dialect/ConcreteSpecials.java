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
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The Concrete Datastore rules that plain terms do not reach. */
final class ConcreteSpecials {
    private static final List<String> LEVELS = List.of("simpleuser", "manager", "admin", "superuser");

    private final ProbeContext context;
    private final Sample sample;
    private final List<Probe> probes = new ArrayList<>();

    private ConcreteSpecials(ProbeContext context) {
        this.context = context;
        this.sample = context.sample();
    }

    static List<Probe> probes(ProbeContext context) {
        ConcreteSpecials specials = new ConcreteSpecials(context);
        specials.addSpellings();
        specials.addRelations();
        context.equalities(Type.TEXT).forEach(specials::addTextForms);
        context.equalities(Type.INTEGER).forEach(specials::addOpenRanges);
        context.equalities(Type.INSTANT).forEach(specials::addWholeDays);
        context.sample()
                .fields(field -> field.isOwn()
                        && field.type() == Type.INSTANT
                        && field.lastName().equals("modification_date"))
                .forEach(specials::addTimestamps);
        specials.rankedField().ifPresent(specials::addLevels);
        return specials.probes;
    }

    private void addSpellings() {
        probes.addAll(context.booleans("boolean", List.of("True", "1"), List.of("False", "0")));
        probes.addAll(context.respelled("number", Type.DECIMAL, ProbeContext::withTrailingZero));
        probes.addAll(context.respelled("uid", Type.UUID, uuid -> Texts.upper(uuid.toString())));
        probes.addAll(context.searchLaws());
    }

    private void addRelations() {
        for (Field field : sample.fields(field -> field.is(Trait.RELATION) && field.depth() == 0)) {
            List<Object> values = sample.values(field);
            if (values.isEmpty()) {
                continue;
            }
            String name = field.lastName();
            Term first = Term.equal(field, values.get(0));
            Term last = Term.equal(field, values.get(values.size() - 1));
            probes.add(Probe.of("isempty-relation", field, name + "__isempty", true, RowPredicate.isNull(field))
                    .adviceIf(field.is(Trait.MANY)));
            if (field.is(Trait.MANY)) {
                List<Param> both = Param.list(name, first.text(), name, last.text());
                probes.add(new Probe("repeat", both, TermEvaluator.of(first).or(TermEvaluator.of(last)), List.of(field))
                        .against(TermEvaluator.of(last)));
            } else {
                probes.add(Probe.of("to-one", field, name + "_uid", first.text(), TermEvaluator.of(first)));
                probes.add(Probe.of("not", field, name + "_uid!", last.text(), TermEvaluator.of(last.negate())));
            }
        }
    }

    private void addTextForms(Term term) {
        Field field = term.field();
        String name = field.lastName();
        probes.add(Probe.of("trim", field, name, " " + term.text() + " ", TermEvaluator.of(term)));
        probes.add(Probe.of("blank", field, name, "", RowPredicate.EVERY_ROW)
                .against(RowPredicate.where(field, ""::equals)));
        List<Param> twice = Param.list(name, Literal.NONSENSE, name, term.text());
        probes.add(new Probe("repeat", twice, TermEvaluator.of(term), List.of(field)).against(RowPredicate.NO_ROW));
        List<Param> reversed = Param.list(name, term.text(), name, Literal.NONSENSE);
        probes.add(new Probe("repeat", reversed, RowPredicate.NO_ROW, List.of(field)).against(TermEvaluator.of(term)));
    }

    private void addOpenRanges(Term term) {
        String key = term.field().lastName() + "__range";
        probes.add(Probe.of("range-open", term.field(), key, term.text() + ",", TermEvaluator.of(term.with(Op.GTE))));
        probes.add(Probe.of("range-open", term.field(), key, "," + term.text(), TermEvaluator.of(term.with(Op.LTE))));
    }

    private void addWholeDays(Term term) {
        Field field = term.field();
        LocalDate day = ProbeContext.day(term.value());
        for (Op op : List.of(Op.GT, Op.GTE, Op.LT, Op.LTE, Op.RANGE)) {
            RowPredicate test = RowPredicate.where(
                    field, value -> op.accepts(ProbeContext.day(value).compareTo(day)));
            String key = field.lastName() + "__" + Texts.lower(op.name());
            probes.add(Probe.of("period", field, key, op == Op.RANGE ? day + "," + day : day, test));
        }
        Literal second = Literal.madeUp(((Instant) term.value()).truncatedTo(ChronoUnit.SECONDS));
        for (Op op : List.of(Op.GT, Op.LTE)) {
            context.grammar().probe(Term.of(field, op, second)).ifPresent(probe -> probes.add(probe.under("period")));
        }
    }

    private void addTimestamps(Field field) {
        List<Instant> all = sample.values(field).stream()
                .map(Instant.class::cast)
                .filter(moment -> moment.getEpochSecond() > 0)
                .sorted()
                .toList();
        List<Instant> onTheSecond =
                all.stream().filter(moment -> !Values.hasFraction(moment)).toList();
        List<Instant> moments = onTheSecond.size() > 2 ? onTheSecond : all;
        if (moments.isEmpty()) {
            return;
        }
        // Whole seconds, because a server may read a fraction as a binary float.
        Instant start = moments.get(moments.size() / 4).truncatedTo(ChronoUnit.SECONDS);
        Instant end = moments.get(moments.size() * 2 / 3).truncatedTo(ChronoUnit.SECONDS);
        RowPredicate from = TermEvaluator.of(Term.of(field, Op.GTE, Literal.real(start)));
        RowPredicate until = TermEvaluator.of(Term.of(field, Op.LTE, Literal.real(end)));
        // With no end given it is the server's "now", which may be some way from ours.
        Instant surelyPast = context.now().minus(Duration.ofHours(1));
        RowPredicate past = RowPredicate.some(
                field, Truth.NO, value -> ((Instant) value).isBefore(surelyPast) ? Truth.YES : Truth.MAYBE);
        RowPredicate sinceEpoch = RowPredicate.where(field, value -> ((Instant) value).getEpochSecond() >= 0);
        List<Param> window =
                Param.list("timestamp_start", start.getEpochSecond(), "timestamp_end", end.getEpochSecond());
        probes.add(new Probe("timestamp", window.subList(0, 1), from.and(past), List.of(field)));
        probes.add(new Probe("timestamp", window.subList(1, 2), until.and(sinceEpoch), List.of(field)));
        probes.add(new Probe("timestamp", window, from.and(until), List.of(field)));
    }

    /** The field named level, or else one that holds the levels. */
    private Optional<Field> rankedField() {
        List<Field> texts = sample.fields(field -> field.isOwn() && field.type().isText());
        return texts.stream().filter(ConcreteGrammar::isLevel).findFirst().or(() -> texts.stream()
                .filter(field -> sample.values(field).size() > 2 && LEVELS.containsAll(sample.values(field)))
                .findFirst());
    }

    private void addLevels(Field field) {
        List<Object> levels = sample.values(field);
        for (Object level : levels.stream().limit(8).toList()) {
            if (LEVELS.containsAll(levels)) {
                RowPredicate higher = RowPredicate.where(
                        field, value -> LEVELS.indexOf(value.toString()) >= LEVELS.indexOf(level.toString()));
                probes.add(Probe.of("atleast", field, "atleast", level, higher));
                probes.add(Probe.of("not", field, "atleast!", level, higher.not()));
            } else {
                probes.add(Probe.law("atleast", Param.list("atleast", level), fetcher -> atLeast(field, level, fetcher))
                        .showing(List.of(field)));
            }
        }
    }

    /** Whatever the ranks are, a level includes itself, and of two levels exactly one includes the other. */
    private Optional<RowPredicate> atLeast(Field field, Object level, RowFetcher fetcher) {
        RowPredicate own = RowPredicate.where(field, level::equals);
        Map<Object, Truth> included = new HashMap<>(Map.of(level, Truth.YES));
        for (Object other : sample.values(field).stream().limit(8).toList()) {
            if (!other.equals(level)) {
                fetcher.rows(Param.list("atleast", other))
                        .ifPresent(rows -> included.put(
                                other, Truth.of(rows.stream().noneMatch(row -> own.on(row) == Truth.YES))));
            }
        }
        // Once no row has this level, the other answers say nothing about it.
        boolean stillHeld = fetcher.rows(Param.list(field.lastName(), level))
                .filter(rows -> !rows.isEmpty())
                .isPresent();
        return !stillHeld
                ? Optional.empty()
                : Optional.of(RowPredicate.some(field, Truth.NO, value -> included.getOrDefault(value, Truth.MAYBE)));
    }

    static List<Refusal> refusals(ProbeContext context) {
        List<Refusal> refusals = new ArrayList<>();
        refusals.add(Refusal.advised("ordering", "ordering", Literal.NONSENSE));
        refusals.add(Refusal.required("page", "page", Literal.NONSENSE).withStatus(404));
        refusals.add(Refusal.required("page-size", "c_resp_page_size", Literal.NONSENSE));
        refusals.add(Refusal.advised("nested", "c_resp_nested", Literal.NONSENSE));
        for (Term term : context.equalities(Type.INTEGER).stream().limit(1).toList()) {
            String name = term.field().lastName();
            refusals.add(Refusal.advised("operators", name + "__icontains", term.text()));
            refusals.add(Refusal.unlessIgnored("range", name + "__range", term.text()));
        }
        return refusals;
    }
}
