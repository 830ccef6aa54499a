package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a dialect's special probes are made from, and the patterns that several dialects share. */
public record ProbeContext(Grammar grammar, Sample sample, Random random, Instant now) {
    private static final DateTimeFormatter WITH_OFFSET =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSSxxx", Locale.ROOT);

    /** Two probes through one to-many relation, whose rows the given member holds. */
    public record Pair(String member, Probe first, Probe second) {
        public RowPredicate onOneRow() {
            return first.test().and(second.test()).onOneItemOf(member);
        }

        public RowPredicate onAnyRows() {
            return first.test().and(second.test());
        }

        public List<Field> fields() {
            return List.of(first.fields().get(0), second.fields().get(0));
        }
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** For each of a few own fields of the type, equality with one of its values. Text values are plain ones. */
    public List<Term> equalities(Type type) {
        List<Term> terms = new ArrayList<>();
        for (Field field : sample.own(type)) {
            List<Object> values = sample.values(field).stream()
                    .filter(value -> !type.isText()
                            || (TextFragments.isPlain(value.toString())
                                    && value.toString().length() < 80))
                    .toList();
            if (!values.isEmpty()) {
                terms.add(Term.equal(field, pick(values)));
            }
        }
        return terms;
    }

    /** Equalities of the type with each value spelled another way, which must change nothing. */
    public List<Probe> respelled(String rule, Type type, Function<Object, String> spelling) {
        return equalities(type).stream()
                .flatMap(term -> grammar.probe(term.spelled(spelling.apply(term.value()))).stream())
                .map(probe -> probe.under(rule))
                .toList();
    }

    /** Each of the spellings of true and of false, on one boolean field. */
    public List<Probe> booleans(String rule, List<String> truths, List<String> falsehoods) {
        return sample.own(Type.BOOLEAN).stream()
                .limit(1)
                .flatMap(field -> Stream.concat(
                        truths.stream().map(word -> Term.equal(field, true).spelled(word)),
                        falsehoods.stream().map(word -> Term.equal(field, false).spelled(word))))
                .flatMap(term -> grammar.probe(term).stream())
                .map(probe -> probe.under(rule))
                .toList();
    }

    public static String withOffset(Object instant) {
        return WITH_OFFSET
                .format(((Instant) instant).atOffset(ZoneOffset.ofHoursMinutes(5, 30)))
                .replace(".000000", "");
    }

    public static String withTrailingZero(Object number) {
        BigDecimal shortest = ((BigDecimal) number).stripTrailingZeros();
        boolean hadZeros = ((BigDecimal) number).scale() > Math.max(0, shortest.scale());
        return (hadZeros ? shortest : shortest.setScale(Math.max(0, shortest.scale()) + 1)).toPlainString();
    }

    public static LocalDate day(Object instant) {
        return LocalDate.ofInstant((Instant) instant, ZoneOffset.UTC);
    }

    /** Comparisons of instants with a bare date, where that means the midnight that starts it. */
    public List<Probe> midnights(String rule) {
        List<Probe> probes = new ArrayList<>();
        for (Term term : equalities(Type.INSTANT)) {
            LocalDate day = day(term.value());
            Literal midnight = new Literal(day.atStartOfDay().toInstant(ZoneOffset.UTC), day.toString(), false);
            for (Op op : List.of(Op.GT, Op.LTE)) {
                grammar.probe(Term.of(term.field(), op, midnight)).ifPresent(probe -> probes.add(probe.under(rule)));
            }
        }
        return probes;
    }

    /** Patterns anchored at the start of a text's second line, where the dialects part ways. */
    public List<Probe> lineStarts(String rule, boolean everyLine) {
        List<Probe> probes = new ArrayList<>();
        for (Field field : sample.own(Type.TEXT)) {
            sample.values(field).stream()
                    .flatMap(value -> Pattern.compile("\n([A-Za-z ]{2,8})")
                            .matcher(value.toString())
                            .results())
                    .map(found -> found.group(1))
                    .findFirst()
                    .ifPresent(start -> {
                        RowPredicate wholeText = RowPredicate.where(
                                field, value -> value.toString().startsWith(start));
                        RowPredicate eachLine =
                                RowPredicate.where(field, value -> ("\n" + value).contains("\n" + start));
                        grammar.probe(Term.of(field, Op.REGEX, Literal.madeUp("^" + start)))
                                .ifPresent(probe -> probes.add(probe.under(rule)
                                        .expecting(everyLine ? eachLine : wholeText)
                                        .against(everyLine ? wholeText : eachLine)));
                    });
        }
        return probes;
    }

    /** Words that occur in the text of some rows. */
    public List<String> words(Predicate<Field> which) {
        return sample.fields(which.and(field -> field.type() == Type.TEXT)).stream()
                .flatMap(field -> sample.values(field).stream().limit(20))
                .flatMap(value -> TextFragments.words(value.toString()))
                .distinct()
                .toList();
    }

    /** Which fields a search reads is the server's secret, so only its laws can be checked. */
    public List<Probe> searchLaws() {
        List<Probe> probes = new ArrayList<>();
        probes.add(new Probe("search", Param.list("search", Literal.NONSENSE), RowPredicate.NO_ROW, List.of()));
        for (Field field : sample.own(Type.TEXT)) {
            List<String> words = words(field::equals);
            if (words.isEmpty()) {
                continue;
            }
            String word = pick(words);
            String other = pick(words).substring(0, 2);
            Function<RowFetcher, Optional<RowPredicate>> found = fetcher -> fetcher.answer(Param.list("search", word));
            probes.add(Probe.law("search", Param.list("search", TextFragments.swapCase(word)), found));
            probes.add(Probe.law("search", Param.list("search", word + " " + other), fetcher -> found.apply(fetcher)
                    .flatMap(
                            first -> fetcher.answer(Param.list("search", other)).map(first::and))));
        }
        return probes;
    }

    /** Pairs of equalities that some row meets only with two different related rows. */
    public List<Pair> pairs() {
        Map<String, List<Field>> relations =
                sample
                        .fields(field -> field.is(Trait.MANY) && field.path().size() <= 2 && hasOneValuePerItem(field))
                        .stream()
                        .collect(Collectors.groupingBy(
                                field -> field.path().get(0), LinkedHashMap::new, Collectors.toList()));
        List<Pair> pairs = new ArrayList<>();
        relations.forEach((member, fields) -> {
            List<Row> owners = sample.rows().stream()
                    .filter(row -> row.oncePerItemOf(member).size() > 1)
                    .toList();
            IntStream.range(0, owners.isEmpty() ? 0 : 30)
                    .mapToObj(attempt -> pair(member, fields, pick(owners)))
                    .flatMap(Optional::stream)
                    .filter(pair -> sample.separates(pair.onOneRow(), pair.onAnyRows()))
                    .sorted(Comparator.comparing(pair -> !sample.separates(pair.onOneRow(), RowPredicate.NO_ROW)))
                    .limit(2)
                    .forEach(pairs::add);
        });
        return pairs;
    }

    /** A list within the related row is a further relation, whose rows the two terms would share as well. */
    private boolean hasOneValuePerItem(Field field) {
        return sample.rows().stream()
                .flatMap(row -> row.oncePerItemOf(field.path().get(0)).stream())
                .allMatch(item -> item.cells(field).size() == 1);
    }

    private Optional<Pair> pair(String member, List<Field> fields, Row owner) {
        List<Row> items = owner.oncePerItemOf(member);
        return equality(pick(fields), items.get(0))
                .flatMap(first -> equality(pick(fields), items.get(1)).map(second -> new Pair(member, first, second)));
    }

    private Optional<Probe> equality(Field field, Row row) {
        Object value = row.cells(field).get(0);
        boolean usable = !(value instanceof Blank) && (!(value instanceof String text) || TextFragments.isPlain(text));
        return usable ? grammar.probe(Term.equal(field, value)) : Optional.empty();
    }
}
