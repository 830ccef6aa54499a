package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.explore.RestFrameworkOptions;
import dev.filterable.tck.internal.explore.RowSource;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Concrete's rows hold their related rows, and its envelope names the sort keys. */
record ConcreteExplorer(CollectionPreview preview) implements Explorer {
    @Override
    public RowSource namedRows() {
        return preview.plainRows();
    }

    /** A member such as {@code client_uid} repeats the key of a relation, and takes no operators of its own. */
    @Override
    public List<Field> filters(Sample members, List<Field> named, RowFetcher fetcher) {
        Set<String> shown = members.fields().stream()
                .flatMap(field -> IntStream.rangeClosed(1, field.path().size())
                        .mapToObj(end -> String.join(".", field.path().subList(0, end))))
                .collect(Collectors.toSet());
        return named.stream()
                .filter(field -> !field.member().endsWith("_uid")
                        || !shown.contains(field.member().replaceFirst("_uid$", "")))
                .toList();
    }

    @Override
    public Map<String, Type> statedTypes() {
        return RestFrameworkOptions.types(preview.options());
    }

    @Override
    public Set<String> statedSortKeys() {
        return Set.copyOf(Json.texts(preview.firstPage().body().path("list_display")));
    }

    @Override
    public List<Probe> laws(ProbeContext context, RowFetcher fetcher) {
        List<Probe> probes = new ArrayList<>();
        Sample sample = context.sample();
        sample.fields(field -> field.is(Trait.CUSTOM)).forEach(key -> addNullsNeverCompare(context, key, probes));
        sample.fields(field -> field.isOwn() && ConcreteGrammar.isLevel(field))
                .forEach(level -> addLevelBesideAtLeast(sample, level, probes));
        return probes;
    }

    /** How JSON values of different types compare is the server's choice, but null is no text and no number. */
    private static void addNullsNeverCompare(ProbeContext context, Field key, List<Probe> probes) {
        RowPredicate hasValue = RowPredicate.some(key, Truth.NO, value -> Truth.MAYBE);
        context.sample().values(key).stream()
                .limit(1)
                .flatMap(value -> context.grammar().probe(Term.of(key, Op.LT, Literal.real(value))).stream())
                .forEach(probe ->
                        probes.add(probe.expecting(hasValue).firm().catching("A comparison matches a JSON null")));
    }

    private static void addLevelBesideAtLeast(Sample sample, Field field, List<Probe> probes) {
        List<Object> levels = sample.values(field).stream().limit(4).toList();
        for (int i = 0; i < levels.size(); i++) {
            List<Param> atLeast = Param.list("atleast", levels.get(i));
            Object other = levels.get((i + 1) % levels.size());
            RowPredicate notOther = TermEvaluator.of(Term.equal(field, other).negate());
            probes.add(Probe.law(
                            "and", Param.join(Param.list("level!", other), atLeast), fetcher -> fetcher.answer(atLeast)
                                    .map(notOther::and))
                    .showing(List.of(field))
                    .against(notOther)
                    .firm()
                    .catching("Of level and atleast, only one is applied"));
        }
    }

    @Override
    public List<Hazard> hazards(ProbeContext context) {
        return List.of(
                Hazard.of("timestamp", "a malformed timestamp window", "timestamp_start", Literal.NONSENSE),
                Hazard.of("search", Hazard.NUL, "search", "a\0"));
    }
}
