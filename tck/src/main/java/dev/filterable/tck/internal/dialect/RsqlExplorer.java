package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.explore.Expansion;
import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.explore.References;
import dev.filterable.tck.internal.explore.RowSource;
import dev.filterable.tck.internal.explore.SortedLists;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.probe.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** RSQL's filters are named like the members of the rows, which hold their related rows or the ids of those. */
record RsqlExplorer(CollectionPreview preview) implements Explorer {
    @Override
    public RowSource namedRows() {
        List<Expansion> expansions = new ArrayList<>(new References(preview).find());
        expansions.add(new SortedLists());
        return new RowSource(preview.endpoint(), preview.key(), expansions);
    }

    /**
     * A server that crashes on an unknown name also crashes on each member that is no filter, such as a computed one.
     * That is one fault, and must not be held against every operator.
     */
    @Override
    public List<Field> filters(Sample members, List<Field> named, RowFetcher fetcher) {
        if (!crashesOn(Literal.NONSENSE + "=notnull=true")) {
            return named;
        }
        List<Field> unknown = named.stream()
                .filter(field -> preview.mayExplore() && !isKnown(field, members))
                .toList();
        if (!unknown.isEmpty()) {
            preview.scorecard()
                    .note("Not tested, because the server fails on them as it does on an unknown name: "
                            + unknown.stream().map(Field::member).collect(Collectors.joining(", ")) + ".");
        }
        return named.stream().filter(field -> !unknown.contains(field)).toList();
    }

    private boolean isKnown(Field field, Sample members) {
        return Stream.concat(
                        Stream.of(Term.of(field, Op.NULL).negate()),
                        members.values(field).stream().limit(1).map(value -> Term.equal(field, value)))
                .flatMap(term -> RsqlSyntax.comparison(term).stream())
                .anyMatch(comparison -> !crashesOn(comparison));
    }

    private boolean crashesOn(String filter) {
        return preview.endpoint().read(RsqlSyntax.filter(filter), 1, 1).reply().crashed();
    }

    @Override
    public List<Probe> laws(ProbeContext context, RowFetcher fetcher) {
        return RsqlRelations.probes(context, preview.key());
    }
}
