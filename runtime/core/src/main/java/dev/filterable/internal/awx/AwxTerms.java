package dev.filterable.internal.awx;

import dev.filterable.Filter;
import dev.filterable.internal.awx.AwxKey.Prefix;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Term;
import dev.filterable.internal.url.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a request's terms, and joins them by AWX's rules for groups, negation and shared related rows. */
final class AwxTerms {
    private final Request request;
    private final AwxTermReader reader;
    private final List<Filter<Object>> independent = new ArrayList<>();
    private @Nullable AwxSharedTerms shared;

    AwxTerms(Request request) {
        this.request = request;
        this.reader = new AwxTermReader(request);
    }

    void add(Parameter parameter) {
        request.budget().predicate();
        AwxTarget target = AwxTarget.of(parameter.name(), request);
        if (target.isSearch()) {
            shared().addSearch(parameter, target.path());
            return;
        }
        AwxKey key = target.key();
        Term term = reader.term(target, parameter.value());
        if (key.prefix() == Prefix.CHAIN || (key.prefix() == Prefix.NONE && term.firstToMany(0) < 0)) {
            independent.add(key.negated() ? term.alone().not() : term.alone());
        } else {
            shared().add(parameter.name(), key, term);
        }
    }

    private AwxSharedTerms shared() {
        if (shared == null) {
            shared = new AwxSharedTerms(request);
        }
        return shared;
    }

    /** Adds a condition that shares no rows with the terms. */
    void require(Filter<Object> filter) {
        independent.add(filter);
    }

    Filter<Object> joined() {
        if (shared != null) {
            independent.addAll(shared.filters());
        }
        return Filter.allOf(independent);
    }
}
