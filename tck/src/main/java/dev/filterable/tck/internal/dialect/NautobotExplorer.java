package dev.filterable.tck.internal.dialect;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.explore.RestFrameworkOptions;
import dev.filterable.tck.internal.explore.RowSource;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.protocol.Endpoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Nautobot names its filters by habit and not by rule, and has many that no member of the rows shows. */
final class NautobotExplorer implements Explorer {
    /** Filters that many models have, for a server without an OpenAPI document. */
    private static final List<String> USUAL_FILTERS = List.of(
            "q",
            "region",
            "site",
            "location",
            "tenant_group",
            "manufacturer",
            "device",
            "rack_group",
            "mac_address",
            "present_in_vrf",
            "present_in_vrf_id",
            "devices",
            "racks",
            "interfaces",
            "prefixes",
            "vlans",
            "has_devices",
            "has_interfaces",
            "has_locations",
            "has_primary_ip");

    private final CollectionPreview preview;
    private final Set<String> unmatched = new TreeSet<>();
    private Sample members = new Sample(List.of(), List.of());
    private List<String> ipamFilters = List.of();

    NautobotExplorer(CollectionPreview preview) {
        this.preview = preview;
    }

    @Override
    public RowSource namedRows() {
        return preview.plainRows();
    }

    /** From version 2 on, a related row shows its name only when the request asks for more depth. */
    @Override
    public RowSource allRows() {
        boolean showsOnlyIds = preview.rows().stream()
                .flatMap(JsonNode::valueStream)
                .anyMatch(related -> related.has("object_type") && !related.has("display"));
        Endpoint deeper = preview.endpoint().with(Param.list("depth", 1));
        return showsOnlyIds && deeper.read(List.of(), 1, 1).listed()
                ? new RowSource(deeper, preview.key(), List.of())
                : namedRows();
    }

    @Override
    public List<Field> filters(Sample shown, List<Field> named, RowFetcher fetcher) {
        members = shown;
        NautobotNames names = new NautobotNames(preview, fetcher);
        NautobotKeys keys = new NautobotKeys(preview, members, fetcher);
        List<Field> filters = new ArrayList<>(named.stream()
                .filter(field -> field.path().size() == 1 || field.is(Trait.CUSTOM))
                .toList());
        Map<String, List<Field>> candidates = keys.candidates().stream()
                .collect(Collectors.groupingBy(field -> field.name(""), LinkedHashMap::new, Collectors.toList()));
        filters.forEach(own -> candidates.remove(own.name("")));
        List<String> others = otherNames();
        names.prefetch(
                Stream.concat(candidates.keySet().stream(), others.stream()).toList());

        candidates.forEach((name, fields) -> {
            // Guesses two relations away are many, and not worth a request each.
            boolean farFetched = fields.stream().allMatch(field -> field.path().size() > 2);
            if (farFetched ? names.isKnownFilter(name) : names.isFilter(name)) {
                filters.addAll(keys.confirm(fields));
            }
        });
        boolean showsAddresses = NautobotIpam.addressIn(members).isPresent();
        ipamFilters = NautobotIpam.FILTERS.stream()
                .filter(name -> showsAddresses && names.isFilter(name))
                .toList();
        Stream.concat(candidates.keySet().stream(), others.stream())
                .filter(names::isKnownFilter)
                .forEach(unmatched::add);
        filters.forEach(field -> unmatched.remove(field.name("")));
        return filters;
    }

    private List<String> otherNames() {
        return Stream.of(
                        preview.declarations().offers().stream().filter(name -> !name.contains("__")),
                        preview.members().stream(),
                        preview.members().stream().map(member -> "has_" + member),
                        USUAL_FILTERS.stream(),
                        NautobotIpam.FILTERS.stream())
                .flatMap(Function.identity())
                .filter(name -> name.equals("q") || !NautobotGrammar.RESERVED.contains(name))
                .toList();
    }

    @Override
    public Map<String, Type> statedTypes() {
        return RestFrameworkOptions.types(preview.options());
    }

    @Override
    public List<Probe> laws(ProbeContext context, RowFetcher fetcher) {
        List<Probe> probes = new ArrayList<>(NautobotLaws.of(context));
        probes.addAll(NautobotIpam.probes(context, members, ipamFilters));
        List<String> unseen =
                unmatched.stream().filter(name -> !ipamFilters.contains(name)).toList();
        probes.addAll(new NautobotUnseenFilters(preview, members, fetcher).laws(unseen));
        return probes;
    }

    /** Each filter may be a method of its own, so each gets the values that such methods forget. */
    @Override
    public List<Hazard> hazards(ProbeContext context) {
        List<Hazard> hazards = new ArrayList<>();
        Set<String> names = new TreeSet<>(unmatched);
        context.sample().fields(field -> field.is(Trait.RELATION)).forEach(field -> names.add(field.name("")));
        for (String name : names) {
            if (NautobotUnseenFilters.isBoolean(preview, name)) {
                continue;
            }
            hazards.add(Hazard.onFilter("error", name, Hazard.UNEXPECTED, Param.list(name, Literal.NONSENSE)));
            hazards.add(Hazard.onFilter("error", name, Hazard.NULL_WORD, Param.list(name, "null")));
            if (unmatched.contains(name) && preview.declarations().offers().contains(name + "__n")) {
                hazards.add(Hazard.onFilter("negation", name, Hazard.NULL_WORD, Param.list(name + "__n", "null")));
            }
        }
        for (Term term : context.equalities(Type.UUID)) {
            String name = term.field().name("");
            for (String lookup : List.of("ie", "ic", "re")) {
                List<Param> params = Param.list(name + "__" + lookup, term.text());
                hazards.add(Hazard.onFilter("uuid", name, "a text lookup on a UUID", params));
            }
            hazards.add(Hazard.onFilter("uuid", name, Hazard.NULL_WORD, Param.list(name + "__ic", "null")));
            hazards.add(Hazard.onFilter("uuid", name, Hazard.BAD_PATTERN, Param.list(name + "__re", "(")));
        }
        return hazards;
    }
}
