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

/** Collects a request's terms, and joins them by AWX's rules for groups, negation and shared related rows. */
final class AwxTerms {
    /** A term that may share related rows. Of two terms, the one of lower rank counts as earlier. */
    private record Entry(Term term, boolean alternative, boolean negated, int rank) {}

    private record RelatedSearch(String key, List<Relation<Object, Object>> path, List<String> pieces) {}

    private final Request request;
    private final AwxTermReader tests;
    private final List<Filter<Object>> independent = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<RelatedSearch> searches = new ArrayList<>();
    private final Map<String, Integer> firstAppearances = new HashMap<>();

    AwxTerms(Request request) {
        this.request = request;
        this.tests = new AwxTermReader(request);
    }

    void add(Parameter parameter) {
        request.budget().predicate();
        AwxTarget target = AwxTarget.of(parameter.name(), request);
        AwxKey key = target.key();
        if (target.isSearch()) {
            searches.add(
                    new RelatedSearch(parameter.name(), target.path().relations(), Lists.split(parameter.value())));
            return;
        }
        Term term = tests.term(target, parameter.value());
        if (key.prefix() == Prefix.CHAIN || (key.prefix() == Prefix.NONE && term.firstToMany(0) < 0)) {
            independent.add(key.negated() ? term.alone().not() : term.alone());
            return;
        }
        // The plain terms come before the alternatives, and each key stands where it first appeared.
        boolean alternative = key.prefix() == Prefix.OR;
        int appearance = firstAppearances.computeIfAbsent(parameter.name(), name -> entries.size());
        entries.add(
                new Entry(term, alternative, key.negated(), alternative ? appearance : Integer.MIN_VALUE + appearance));
    }

    /** Adds a condition that shares no rows with the terms. */
    void require(Filter<Object> filter) {
        independent.add(filter);
    }

    Filter<Object> joined() {
        if (entries.isEmpty() && searches.isEmpty()) {
            return Filter.allOf(independent);
        }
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
            independent.add(SharedRows.join(TermTree.allOf(required), request.budget()));
        } catch (Refusal tooLarge) {
            request.report("", tooLarge);
        }
        return Filter.allOf(independent);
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
        group.forEach(term -> independent.add(term.alone()));
        return List.of();
    }
}
