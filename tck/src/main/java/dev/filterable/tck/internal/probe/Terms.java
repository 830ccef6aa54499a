package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.model.Cidr;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Derives one field's terms from its real values: many for the row's own fields, a few for those further away. */
public final class Terms {
    private static final int LONGEST_ITEM = 60;

    private final Field field;
    private final Sample sample;
    private final Random random;
    private final Predicate<Term> canSpell;
    private final List<Object> values;
    private final boolean thorough;
    private final List<Term> terms = new ArrayList<>();

    private Terms(Field field, Sample sample, Random random, Predicate<Term> canSpell) {
        this.field = field;
        this.sample = sample;
        this.random = random;
        this.canSpell = canSpell;
        values = new ArrayList<>(sample.values(field));
        Collections.shuffle(values, random);
        thorough = field.depth() == 0;
    }

    public static List<Term> of(Field field, Sample sample, Random random, Predicate<Term> canSpell) {
        Terms terms = new Terms(field, sample, random, canSpell);
        if (!terms.values.isEmpty() && field.type() != Type.JSON) {
            terms.derive();
        }
        return terms.terms.stream().distinct().toList();
    }

    private void derive() {
        Type type = field.type();
        boolean relation = field.is(Trait.RELATION);
        if (type == Type.TEXT && !relation) {
            addTextMatches(Op.TEXT_MATCHES, thorough ? 48 : 2);
        } else {
            addEqualities();
        }
        addLists();
        add(List.of(Term.of(field, Op.NULL)));
        if (type == Type.ENUM && !relation) {
            addTextMatches(Op.TEXT_MATCHES.subList(1, Op.TEXT_MATCHES.size()), 2);
        }
        if (!relation && type != Type.ENUM && type != Type.BOOLEAN && type != Type.UUID) {
            addComparisons();
        }
    }

    /** Adds the terms, and the negations of the first two. */
    private void add(List<Term> positive) {
        List<Term> spellable = positive.stream().filter(canSpell).toList();
        terms.addAll(spellable);
        spellable.stream()
                .filter(Term::mustBeAccepted)
                .limit(thorough ? 2 : 1)
                .map(Term::negate)
                .filter(canSpell)
                .forEach(terms::add);
    }

    private void addTextMatches(List<Op> ops, int most) {
        TextChoices choices = new TextChoices(field, values, random);
        ops.forEach(op -> add(choices.terms(op, most, canSpell)));
        for (Op op : List.of(Op.REGEX, Op.IREGEX)) {
            add(choices.patterns(op).stream().limit(most).toList());
        }
    }

    private void addEqualities() {
        List<Term> equalities = new ArrayList<>();
        int most = field.type() == Type.ENUM || field.is(Trait.RELATION) ? 6 : 2;
        values.stream().limit(thorough ? most : 2).forEach(value -> equalities.add(Term.equal(field, value)));
        if (thorough && !field.is(Trait.RELATION)) {
            edgeValues().forEach(value -> equalities.add(Term.equal(field, value)));
            if (!field.is(Trait.DOUBTFUL)) {
                neighbour(values.get(0)).ifPresent(near -> equalities.add(Term.of(field, Op.EQ, Literal.madeUp(near))));
            }
        }
        if (hasRoomForZero()) {
            equalities.add(Term.of(field, Op.EQ, Literal.madeUp(BigDecimal.ZERO)));
        }
        if (thorough && field.type() == Type.ENUM && !field.is(Trait.RELATION)) {
            equalities.add(Term.of(
                    field,
                    Op.EQ,
                    Literal.madeUp(TextFragments.swapCase(values.get(0).toString()))));
        }
        add(equalities);
    }

    /** Careless code takes a zero for no filter, which shows even if no row holds one. */
    private boolean hasRoomForZero() {
        return field.isOwn()
                && field.type().isNumber()
                && !field.is(Trait.DOUBTFUL)
                && first(Terms::isZero).isEmpty();
    }

    private static boolean isZero(Object value) {
        return value instanceof BigDecimal number && number.signum() == 0;
    }

    /** The next value that the field could hold. */
    private static Optional<Object> neighbour(Object value) {
        if (value instanceof BigDecimal number) {
            return Optional.of(number.add(number.ulp()));
        }
        if (value instanceof LocalDate date) {
            return Optional.of(date.getYear() < 9999 ? date.plusDays(1) : date.minusDays(1));
        }
        if (value instanceof Cidr cidr && cidr.hasLength() && cidr.length() < cidr.bits()) {
            return Optional.of(new Cidr(cidr.bits(), cidr.address(), cidr.length() + 1, true));
        }
        return value instanceof Instant instant ? Optional.of(instant.minusSeconds(1)) : Optional.empty();
    }

    /** The values that careless code loses: zero, the extremes, and fractions. */
    private List<Object> edgeValues() {
        if (field.type().isText() || field.type() == Type.UUID) {
            return List.of();
        }
        List<Object> edges = new ArrayList<>();
        first(Terms::isZero).ifPresent(edges::add);
        first(value -> value instanceof BigDecimal number
                        && number.stripTrailingZeros().scale() > 0)
                .ifPresent(edges::add);
        first(value -> value instanceof Instant instant && Values.hasFraction(instant))
                .ifPresent(edges::add);
        edges.add(Collections.min(values, Values::compare));
        edges.add(Collections.max(values, Values::compare));
        return edges;
    }

    private Optional<Object> first(Predicate<Object> which) {
        return values.stream().filter(which).findFirst();
    }

    private void addLists() {
        List<Literal> items = values.stream()
                .map(Literal::real)
                .filter(item -> item.text().length() <= LONGEST_ITEM)
                .filter(item -> canSpell.test(Term.of(field, Op.IN, item, item))
                        || canSpell.test(Term.of(field, Op.IN, item, item).negate()))
                .limit(40)
                .toList();
        if (items.isEmpty()) {
            return;
        }
        List<List<Literal>> lists = new ArrayList<>();
        lists.add(items.subList(0, Math.min(2, items.size())));
        if (field.is(Trait.MANY)) {
            heldTogether(items).ifPresent(lists::add);
        }
        if (thorough && items.size() > 3) {
            lists.add(items.subList(0, Math.min(12, items.size() - 1)));
        }
        if (thorough && field.type() == Type.TEXT && !field.is(Trait.RELATION)) {
            Literal last = items.get(items.size() - 1);
            String first = items.get(0).text();
            Stream.of(
                            TextFragments.swapCase(first),
                            TextFragments.cut(first, 0, TextFragments.length(first) - 1),
                            " " + first)
                    .forEach(near -> lists.add(List.of(last, Literal.madeUp(near))));
        }
        add(lists.stream().map(list -> new Term(field, Op.IN, list, false)).toList());
    }

    /** Two values that one row has at once: where "any" differs from "all", and a join repeats the row. */
    private Optional<List<Literal>> heldTogether(List<Literal> items) {
        return sample.rows().stream()
                .map(row -> items.stream()
                        .filter(item -> row.cells(field).contains(item.value()))
                        .limit(2)
                        .toList())
                .filter(held -> held.size() == 2)
                .findFirst();
    }

    private void addComparisons() {
        List<Object> sorted = values.stream()
                .filter(value -> !(value instanceof String text) || (TextFragments.isPlain(text) && text.length() < 80))
                .sorted(Values::compare)
                .toList();
        if (sorted.isEmpty()) {
            return;
        }
        Set<Object> bounds = new LinkedHashSet<>(List.of(sorted.get(sorted.size() / 2)));
        if (thorough && field.type() != Type.TEXT) {
            bounds.add(values.get(0));
            // Where 9 comes after 10, a server compares numbers as text.
            Map<Object, String> texts = sorted.stream().collect(Collectors.toMap(value -> value, Values::text));
            first(bound -> texts.keySet().stream().anyMatch(value -> ordersDifferAsText(value, bound, texts)))
                    .ifPresent(bounds::add);
            edgeValues().stream().limit(2).forEach(bounds::add);
        }
        for (Op op : Op.COMPARISONS) {
            add(bounds.stream()
                    .map(bound -> Term.of(field, op, Literal.real(bound)))
                    .toList());
        }
        if (hasRoomForZero()) {
            add(List.of(Term.of(field, Op.LTE, Literal.madeUp(BigDecimal.ZERO))));
        }
        Literal low = Literal.real(sorted.get(sorted.size() / 4));
        Literal high = Literal.real(sorted.get(sorted.size() * 2 / 3));
        add(List.of(Term.of(field, Op.RANGE, low, high), Term.of(field, Op.RANGE, high, high)));
    }

    private static boolean ordersDifferAsText(Object value, Object bound, Map<Object, String> texts) {
        return Integer.signum(Values.compare(value, bound))
                != Integer.signum(texts.getOrDefault(value, "").compareTo(texts.getOrDefault(bound, "")));
    }
}
