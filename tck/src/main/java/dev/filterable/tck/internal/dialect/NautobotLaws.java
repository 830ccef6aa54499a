package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.probe.Combinations;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.rules.Topic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Probes for the values that a Nautobot filter may refuse, but must not drop or misread. */
final class NautobotLaws {
    static final String BOOLEAN_DROPPED = "A boolean in another spelling is ignored or misread";

    private NautobotLaws() {}

    static List<Probe> of(ProbeContext context) {
        List<Probe> probes = new ArrayList<>();
        Sample sample = context.sample();
        context.booleans("boolean", List.of("1", "TRUE"), List.of("0", "FALSE"))
                .forEach(probe -> probes.add(probe.orRefused().catching(BOOLEAN_DROPPED)));
        sample.fields(field -> field.is(Trait.CUSTOM))
                .forEach(field -> repeated(context, field).ifPresent(probes::add));
        Set<String> relations = new HashSet<>();
        for (Field field : sample.fields(field -> field.is(Trait.RELATION) && !field.is(Trait.GUESSED))) {
            if (relations.add(field.path().get(0))) {
                RowPredicate related = RowPredicate.where(field, value -> true);
                probes.add(Probe.of("opt-null", field, field.name("") + "__isnull", false, related)
                        .against(related.not())
                        .about(Topic.of(field.name(""), "not " + Op.NULL.label())));
            }
        }
        return probes;
    }

    private static Optional<Probe> repeated(ProbeContext context, Field field) {
        List<Probe> singles = context.sample().values(field).stream()
                .flatMap(value -> context.grammar().probe(Term.equal(field, value)).stream())
                .limit(2)
                .toList();
        if (singles.size() < 2) {
            return Optional.empty();
        }
        List<Param> both = Param.join(singles.get(0).params(), singles.get(1).params());
        return Optional.of(new Probe("cf-single", both, Combinations.anyOf(singles), List.of(field))
                .against(singles.get(1).test())
                .orRefused()
                .catching("Of several values for a custom field, all but the last are dropped"));
    }
}
