package dev.filterable.tck.internal.dialect;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.explore.References;
import dev.filterable.tck.internal.explore.RowSource;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.protocol.Answer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** ManageIQ adds associations and computed attributes to its rows on request, and OPTIONS lists them. */
final class ManageIqExplorer implements Explorer {
    private static final int MOST_NAMES_GUESSED = 13;
    private static final int MOST_NAMES_LISTED = 8;
    private static final int MOST_COMPUTED = 4;
    private static final List<String> UNITS = List.of("kilobytes", "megabytes", "gigabytes");

    /** Rows give no hint of a to-many association, and this is the one that most models have. */
    private static final String USUAL_ASSOCIATION = "tags";

    private final CollectionPreview preview;
    private List<String> computed = List.of();

    ManageIqExplorer(CollectionPreview preview) {
        this.preview = preview;
    }

    @Override
    public RowSource namedRows() {
        return rowsWith(addedOnRequest(guessedNames(), MOST_NAMES_GUESSED));
    }

    @Override
    public RowSource allRows() {
        JsonNode options = preview.options();
        List<String> relationships = Json.texts(options.path("relationships"));
        if (relationships.isEmpty() && !options.has("virtual_attributes")) {
            return namedRows();
        }
        // A real model has a hundred relationships, so those that the rows point to come first.
        Stream<String> likelyFirst =
                Stream.concat(guessedNames().filter(relationships::contains), relationships.stream());
        computed = addedOnRequest(Json.texts(options.path("virtual_attributes")).stream(), MOST_COMPUTED);
        return rowsWith(Stream.concat(addedOnRequest(likelyFirst, MOST_NAMES_LISTED).stream(), computed.stream())
                .toList());
    }

    private Stream<String> guessedNames() {
        Declarations declarations = preview.declarations();
        return Stream.of(
                        Stream.of(USUAL_ASSOCIATION),
                        preview.members().stream()
                                .filter(name -> name.endsWith("_id"))
                                .map(References::relationOf),
                        declarations.types().keySet().stream()
                                .filter(name -> declarations.offers().contains(name + " ="))
                                .map(name -> Texts.split(name, ".").get(0)))
                .flatMap(Function.identity());
    }

    private List<String> addedOnRequest(Stream<String> names, int most) {
        List<String> shown = preview.members();
        return names.distinct()
                .filter(name -> !shown.contains(name))
                .limit(most)
                .filter(this::isAddedOnRequest)
                .toList();
    }

    private boolean isAddedOnRequest(String name) {
        Answer answer = preview.endpoint().read(Param.list("attributes", name), 1, 1);
        return answer.listed()
                && answer.rows().stream()
                        .allMatch(row -> row.size() >= preview.rows().get(0).size());
    }

    private RowSource rowsWith(List<String> names) {
        return names.isEmpty()
                ? preview.plainRows()
                : new RowSource(
                        preview.endpoint().with(Param.list("attributes", String.join(",", names))),
                        preview.key(),
                        List.of());
    }

    @Override
    public Optional<Probe> keysOnly() {
        return Optional.of(
                new Probe("attributes", Param.list("attributes", preview.key()), RowPredicate.EVERY_ROW, List.of()));
    }

    @Override
    public List<Field> filters(Sample members, List<Field> named, RowFetcher fetcher) {
        return named.stream()
                .filter(field -> !takesAUnit(field, members, fetcher))
                .map(field -> computed.contains(field.member()) ? field.with(Trait.COMPUTED) : field)
                .toList();
    }

    /** A size is shown in its column's unit, while its filter takes bytes or a number with a unit. */
    private boolean takesAUnit(Field field, Sample members, RowFetcher fetcher) {
        if (!field.type().isNumber() || field.is(Trait.QUOTED) || !preview.mayExplore()) {
            return false;
        }
        Optional<String> filter = members.values(field).stream()
                .filter(value -> ((BigDecimal) value).signum() > 0)
                .findFirst()
                .map(value -> field.name(".") + "=" + Values.text(value));
        if (filter.isEmpty() || findsRows(filter.get(), fetcher)) {
            return false;
        }
        Optional<String> unit = UNITS.stream()
                .filter(name -> findsRows(filter.get() + "." + name, fetcher))
                .findFirst();
        unit.ifPresent(name -> preview.scorecard()
                .note("Not tested: the filter on '" + field.member() + "' takes bytes, or a unit as in " + filter.get()
                        + "." + name + ", while rows show " + name + "."));
        return unit.isPresent();
    }

    private static boolean findsRows(String filter, RowFetcher fetcher) {
        return !fetcher.glance(Param.list(ManageIqGrammar.FILTER, filter))
                .rows()
                .isEmpty();
    }

    @Override
    public List<Probe> laws(ProbeContext context, RowFetcher fetcher) {
        return ManageIqLaws.of(context, fetcher);
    }

    @Override
    public List<Refusal> refusals(ProbeContext context) {
        return context.sample().fields(field -> field.depth() == 1).stream()
                .limit(1)
                .map(field -> Refusal.unlessIgnored(
                        "depth", ManageIqGrammar.FILTER, field.name().get(0) + "." + field.name(".") + "=1"))
                .toList();
    }

    @Override
    public List<Hazard> hazards(ProbeContext context) {
        List<Hazard> hazards = new ArrayList<>();
        hazards.add(Hazard.of("param", "a filter without its brackets", "filter", preview.key() + "=1"));
        hazards.add(Hazard.of("param", "a filter without its brackets", "filter[0]", preview.key() + "=1"));
        for (Field field : context.sample().own(Type.TEXT)) {
            hazards.add(hazard("regex", field, Hazard.BAD_PATTERN, "=~nil"));
            hazards.add(hazard("regex", field, Hazard.BAD_PATTERN, "=~/a/q"));
            hazards.add(hazard("list-items", field, "a wildcard in a list", "=[a%,b]"));
        }
        return hazards;
    }

    private static Hazard hazard(String rule, Field field, String what, String predicate) {
        String name = field.name(".");
        return Hazard.onFilter(rule, name, what, Param.list(ManageIqGrammar.FILTER, name + predicate));
    }
}
