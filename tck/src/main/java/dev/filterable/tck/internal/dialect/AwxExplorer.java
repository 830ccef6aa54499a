package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.explore.Expansion;
import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.explore.References;
import dev.filterable.tck.internal.explore.RestFrameworkOptions;
import dev.filterable.tck.internal.explore.RowSource;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.RowFetcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reaches AWX's relations through {@code summary_fields} and {@code related}, where most of them show. */
final class AwxExplorer implements Explorer {
    private static final int MOST_RELATIONS_TRIED = 16;
    private static final int MOST_SUB_LISTS = 2;

    private final CollectionPreview preview;
    private final References references;

    /** Relations that filters can follow, though no row shows what they hold. */
    private final List<String> unseen = new ArrayList<>();

    AwxExplorer(CollectionPreview preview) {
        this.preview = preview;
        references = new References(preview);
    }

    @Override
    public RowSource namedRows() {
        return new RowSource(preview.endpoint(), preview.key(), references.find());
    }

    @Override
    public RowSource allRows() {
        List<Expansion> expansions = new ArrayList<>(references.find());
        List<String> summarized = relationsUnder("summary_fields", preview.members());
        summarized.forEach(name -> expansions.add(new AwxSummary(name)));
        int subLists = 0;
        for (String name : relationsUnder(
                "related",
                Stream.concat(preview.members().stream(), summarized.stream()).toList())) {
            Optional<AwxSubList> subList =
                    subLists < MOST_SUB_LISTS ? AwxSubList.open(preview, name) : Optional.empty();
            subList.ifPresentOrElse(expansions::add, () -> unseen.add(name));
            subLists += subList.isPresent() ? 1 : 0;
        }
        return new RowSource(preview.endpoint(), preview.key(), expansions);
    }

    private List<String> relationsUnder(String member, List<String> alreadyShown) {
        return preview.rows().stream()
                .flatMap(row -> row.path(member).propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(name -> !alreadyShown.contains(name) && name.matches("[a-z]\\w*"))
                .limit(MOST_RELATIONS_TRIED)
                .filter(name -> preview.mayExplore() && references.isRelation(name))
                .toList();
    }

    /** The links under {@code related} are no JSON field. */
    @Override
    public List<Field> filters(Sample members, List<Field> named, RowFetcher fetcher) {
        return named.stream().filter(field -> !field.member().equals("related")).toList();
    }

    @Override
    public Map<String, Type> statedTypes() {
        return RestFrameworkOptions.types(preview.options());
    }

    @Override
    public List<Probe> laws(ProbeContext context, RowFetcher fetcher) {
        return AwxLaws.of(context, preview, unseen);
    }

    @Override
    public List<Refusal> refusals(ProbeContext context) {
        return context
                .sample()
                .fields(field -> field.is(Trait.RELATION) && field.name("").equals("parent"))
                .stream()
                .map(parent -> Refusal.advised("loop", "parent__parent", 1))
                .toList();
    }

    @Override
    public List<Hazard> hazards(ProbeContext context) {
        List<Hazard> hazards = new ArrayList<>();
        hazards.add(Hazard.of("role", "role_level", "role_level", "admin_role"));
        hazards.add(Hazard.of("search", Hazard.NUL, "search", "a\0"));
        for (Field field : context.sample().own(Type.INTEGER)) {
            for (String lookup : List.of("in", "regex")) {
                String name = field.name("__");
                hazards.add(Hazard.onFilter(
                        "int",
                        name,
                        "__int after a lookup that takes text",
                        Param.list(name + "__" + lookup + "__int", 1)));
            }
        }
        return hazards;
    }
}
