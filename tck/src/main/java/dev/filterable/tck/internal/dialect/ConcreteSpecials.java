package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowTest;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import dev.filterable.tck.internal.probe.Asker;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Meaning;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.Scene;
import dev.filterable.tck.internal.probe.Term;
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

    private final Scene scene;
    private final Sample sample;
    private final List<Probe> probes = new ArrayList<>();

    private ConcreteSpecials(Scene scene) {
        this.scene = scene;
        this.sample = scene.sample();
    }

    static List<Probe> probes(Scene scene) {
        ConcreteSpecials specials = new ConcreteSpecials(scene);
        specials.addSpellings();
        specials.addRelations();
        scene.equalities(Type.TEXT).forEach(specials::addTextForms);
        scene.equalities(Type.INTEGER).forEach(specials::addOpenRanges);
        scene.equalities(Type.INSTANT).forEach(specials::addWholeDays);
        scene.sample()
                .fields(field -> field.isOwn()
                        && field.type() == Type.INSTANT
                        && field.lastName().equals("modification_date"))
                .forEach(specials::addTimestamps);
        specials.rankedField().ifPresent(specials::addLevels);
        return specials.probes;
    }

    private void addSpellings() {
        probes.addAll(scene.booleans("boolean", List.of("True", "1"), List.of("False", "0")));
        probes.addAll(scene.respelled("number", Type.DECIMAL, Scene::withTrailingZero));
        probes.addAll(scene.respelled("uid", Type.UUID, uuid -> Texts.upper(uuid.toString())));
        probes.addAll(scene.searchLaws());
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
            probes.add(Probe.of("isempty-relation", field, name + "__isempty", true, RowTest.isNull(field))
                    .adviceIf(field.is(Trait.MANY)));
            if (field.is(Trait.MANY)) {
                List<Param> both = Param.list(name, first.text(), name, last.text());
                probes.add(new Probe("repeat", both, Meaning.of(first).or(Meaning.of(last)), List.of(field))
                        .against(Meaning.of(last)));
            } else {
                probes.add(Probe.of("to-one", field, name + "_uid", first.text(), Meaning.of(first)));
                probes.add(Probe.of("not", field, name + "_uid!", last.text(), Meaning.of(last.negate())));
            }
        }
    }

    private void addTextForms(Term term) {
        Field field = term.field();
        String name = field.lastName();
        probes.add(Probe.of("trim", field, name, " " + term.text() + " ", Meaning.of(term)));
        probes.add(Probe.of("blank", field, name, "", RowTest.EVERY_ROW).against(RowTest.where(field, ""::equals)));
        List<Param> twice = Param.list(name, Literal.NONSENSE, name, term.text());
        probes.add(new Probe("repeat", twice, Meaning.of(term), List.of(field)).against(RowTest.NO_ROW));
        List<Param> reversed = Param.list(name, term.text(), name, Literal.NONSENSE);
        probes.add(new Probe("repeat", reversed, RowTest.NO_ROW, List.of(field)).against(Meaning.of(term)));
    }

    private void addOpenRanges(Term term) {
        String key = term.field().lastName() + "__range";
        probes.add(Probe.of("range-open", term.field(), key, term.text() + ",", Meaning.of(term.with(Op.GTE))));
        probes.add(Probe.of("range-open", term.field(), key, "," + term.text(), Meaning.of(term.with(Op.LTE))));
    }

    private void addWholeDays(Term term) {
        Field field = term.field();
        LocalDate day = Scene.day(term.value());
        for (Op op : List.of(Op.GT, Op.GTE, Op.LT, Op.LTE, Op.RANGE)) {
            RowTest test =
                    RowTest.where(field, value -> op.accepts(Scene.day(value).compareTo(day)));
            String key = field.lastName() + "__" + Texts.lower(op.name());
            probes.add(Probe.of("period", field, key, op == Op.RANGE ? day + "," + day : day, test));
        }
        Literal second = Literal.madeUp(((Instant) term.value()).truncatedTo(ChronoUnit.SECONDS));
        for (Op op : List.of(Op.GT, Op.LTE)) {
            scene.grammar().probe(Term.of(field, op, second)).ifPresent(probe -> probes.add(probe.under("period")));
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
        RowTest from = Meaning.of(Term.of(field, Op.GTE, Literal.real(start)));
        RowTest until = Meaning.of(Term.of(field, Op.LTE, Literal.real(end)));
        // With no end given it is the server's "now", which may be some way from ours.
        Instant surelyPast = scene.now().minus(Duration.ofHours(1));
        RowTest past = RowTest.some(
                field, Truth.NO, value -> ((Instant) value).isBefore(surelyPast) ? Truth.YES : Truth.MAYBE);
        RowTest sinceEpoch = RowTest.where(field, value -> ((Instant) value).getEpochSecond() >= 0);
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
                RowTest higher = RowTest.where(
                        field, value -> LEVELS.indexOf(value.toString()) >= LEVELS.indexOf(level.toString()));
                probes.add(Probe.of("atleast", field, "atleast", level, higher));
                probes.add(Probe.of("not", field, "atleast!", level, higher.not()));
            } else {
                probes.add(Probe.law("atleast", Param.list("atleast", level), asker -> atLeast(field, level, asker))
                        .showing(List.of(field)));
            }
        }
    }

    /** Whatever the ranks are, a level includes itself, and of two levels exactly one includes the other. */
    private Optional<RowTest> atLeast(Field field, Object level, Asker asker) {
        RowTest own = RowTest.where(field, level::equals);
        Map<Object, Truth> included = new HashMap<>(Map.of(level, Truth.YES));
        for (Object other : sample.values(field).stream().limit(8).toList()) {
            if (!other.equals(level)) {
                asker.rows(Param.list("atleast", other))
                        .ifPresent(rows -> included.put(
                                other, Truth.of(rows.stream().noneMatch(row -> own.on(row) == Truth.YES))));
            }
        }
        // Once no row has this level, the other answers say nothing about it.
        boolean stillHeld = asker.rows(Param.list(field.lastName(), level))
                .filter(rows -> !rows.isEmpty())
                .isPresent();
        return !stillHeld
                ? Optional.empty()
                : Optional.of(RowTest.some(field, Truth.NO, value -> included.getOrDefault(value, Truth.MAYBE)));
    }

    static List<Refusal> refusals(Scene scene) {
        List<Refusal> refusals = new ArrayList<>();
        refusals.add(Refusal.advised("ordering", "ordering", Literal.NONSENSE));
        refusals.add(Refusal.required("page", "page", Literal.NONSENSE).withStatus(404));
        refusals.add(Refusal.required("page-size", "c_resp_page_size", Literal.NONSENSE));
        refusals.add(Refusal.advised("nested", "c_resp_nested", Literal.NONSENSE));
        for (Term term : scene.equalities(Type.INTEGER).stream().limit(1).toList()) {
            String name = term.field().lastName();
            refusals.add(Refusal.advised("operators", name + "__icontains", term.text()));
            refusals.add(Refusal.unlessIgnored("range", name + "__range", term.text()));
        }
        return refusals;
    }
}
