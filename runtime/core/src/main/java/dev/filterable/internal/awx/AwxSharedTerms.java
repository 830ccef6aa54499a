package dev.filterable.internal.awx;

import dev.filterable.Filter;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.awx.AwxKey.Prefix;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Search;
import dev.filterable.internal.term.SharedRows;
import dev.filterable.internal.term.Term;
import dev.filterable.internal.term.TermTree;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.util.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The terms of a request that are joined with each other: alternatives, related searches, and paths to many rows. */
final class AwxSharedTerms {
    /** A term that may share related rows. Of two terms, the one of lower rank counts as earlier. */
    private record Entry(Term term, boolean alternative, boolean negated, int rank) {}

    private record RelatedSearch(String key, List<Relation<Object, Object>> path, List<String> pieces) {}

    private final Request request;
    private final List<Filter<Object>> filters = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<RelatedSearch> searches = new ArrayList<>();
    private final Map<String, Integer> firstAppearances = new HashMap<>();

    AwxSharedTerms(Request request) {
        this.request = request;
    }

    void add(String name, AwxKey key, Term term) {
        // The plain terms come before the alternatives, and each key stands where it first appeared.
        boolean alternative = key.prefix() == Prefix.OR;
        int appearance = firstAppearances.computeIfAbsent(name, unused -> entries.size());
        entries.add(
                new Entry(term, alternative, key.negated(), alternative ? appearance : Integer.MIN_VALUE + appearance));
    }

    void addSearch(Parameter parameter, AwxPath path) {
        searches.add(new RelatedSearch(parameter.name(), path.relations(), Lists.split(parameter.value())));
    }

    /** Returns the filters that rows must all satisfy. Call it once. */
    List<Filter<Object>> filters() {
        List<TermTree> required = new ArrayList<>();
        List<Term> alternatives = new ArrayList<>();
        Map<List<Relation<Object, Object>>, Integer> earliest = earliestPositiveTerms();
        for (Entry entry : entries) {
            Term term = entry.negated() ? negation(entry, earliest) : entry.term();
            if (entry.alternative()) {
                alternatives.add(term);
            } else {
                required.add(term);
            }
        }
        for (List<Term> group : List.of(alternatives, searchGroup())) {
            if (!group.isEmpty()) {
                required.add(TermTree.anyOf(group));
            }
        }
        try {
            filters.add(SharedRows.join(TermTree.allOf(required), request.budget()));
        } catch (Refusal tooLarge) {
            request.report("", tooLarge);
        }
        return filters;
    }

    private Map<List<Relation<Object, Object>>, Integer> earliestPositiveTerms() {
        Map<List<Relation<Object, Object>>, Integer> earliest = new HashMap<>();
        for (Entry entry : entries) {
            if (!entry.negated()) {
                earliest.merge(upToFirstToMany(entry.term()), entry.rank(), Math::min);
            }
        }
        return earliest;
    }

    private static List<Relation<Object, Object>> upToFirstToMany(Term term) {
        return term.path().subList(0, term.firstToMany(0) + 1);
    }

    /** A negation speaks of the shared row if an earlier term has chosen one, and else says that no row passes. */
    private static Term negation(Entry entry, Map<List<Relation<Object, Object>>, Integer> earliest) {
        Term term = entry.term();
        List<Relation<Object, Object>> prefix = upToFirstToMany(term);
        boolean bound = !term.onMissingRow() && earliest.getOrDefault(prefix, Integer.MAX_VALUE) < entry.rank();
        List<Relation<Object, Object>> shared = bound ? prefix : List.of();
        return new Term(shared, term.from(shared.size()), term.onMissingRow()).opposite();
    }

    /** Returns the related searches as alternatives, unless a comma makes each piece a condition of its own. */
    private List<Term> searchGroup() {
        boolean pieces = searches.stream().anyMatch(search -> search.pieces().size() > 1);
        List<Term> group = new ArrayList<>();
        for (RelatedSearch search : searches) {
            Schema<Object> target = search.path().get(search.path().size() - 1).target();
            try {
                request.budget().predicates(search.pieces().size() - 1);
                for (String text : search.pieces()) {
                    group.add(Term.of(search.path(), Search.text(target, text, request.access())));
                }
            } catch (Refusal refusal) {
                request.report(search.key(), refusal);
            }
        }
        if (!pieces) {
            return group;
        }
        group.forEach(term -> filters.add(term.alone()));
        return List.of();
    }
}
