package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.rules.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The requests that an RSQL server must answer with a 400. */
final class RsqlRefusals {
    static final String CRASH_ON_UNKNOWN_NAME = "The server fails on an unknown name";
    private static final String CRASH_ON_SYNTAX = "The server fails on a filter that does not fit the grammar";

    private final List<Refusal> refusals = new ArrayList<>();

    private RsqlRefusals() {}

    static List<Refusal> of(ProbeContext context) {
        RsqlRefusals all = new RsqlRefusals();
        all.addPagingAndSorting();
        Stream.of(Type.INTEGER, Type.TEXT, Type.UUID)
                .flatMap(type -> context.equalities(type).stream())
                .limit(1)
                .forEach(term -> {
                    all.addBrokenForms(term);
                    all.addSortThroughToMany(term, context.sample());
                });
        for (Term term : context.equalities(Type.ENUM)) {
            all.refusals.add(
                    Refusal.required("enum", RsqlSyntax.FILTER, term.field().name(".") + "==" + Literal.NONSENSE)
                            .about(Hazard.malformed(term.field())));
        }
        for (Term term : context.equalities(Type.BOOLEAN)) {
            all.refusals.add(
                    Refusal.advised("types", RsqlSyntax.FILTER, term.field().name(".") + "=like=true"));
        }
        return all.refusals;
    }

    private void addPagingAndSorting() {
        refusals.add(Refusal.required("sort", RsqlGrammar.SORT, Literal.NONSENSE)
                .about(Topic.NONE.causedBy(CRASH_ON_UNKNOWN_NAME)));

        refusals.add(Refusal.advised("paging-errors", "page", -1));
        refusals.add(Refusal.advised("paging-errors", "page", Literal.NONSENSE));
        refusals.add(Refusal.advised("paging-errors", "size", 0));
        refusals.add(Refusal.of("repeated", Refusal.Demand.ADVICE, Param.list("size", 2, "size", 2)));
    }

    /** Each is one slip away from a comparison that the server accepts. */
    private void addBrokenForms(Term term) {
        String name = term.field().name(".");
        String value = RsqlSyntax.arguments(term);
        String valid = name + "==" + value;
        Stream.of(
                        name + "=" + value,
                        name + "==",
                        "(" + valid,
                        valid + ";",
                        name + "=='" + Literal.NONSENSE,
                        name + "=nosuchoperator=" + value)
                .forEach(filter -> add("syntax", filter, CRASH_ON_SYNTAX));
        add("arguments", name + "==(" + value + "," + value + ")", CRASH_ON_SYNTAX);
        add("arguments", name + "=between=(" + value + ")", CRASH_ON_SYNTAX);
        add("name", valid + "," + Literal.NONSENSE + "==1", CRASH_ON_UNKNOWN_NAME);
        add("name", name + "." + Literal.NONSENSE + "==" + value, CRASH_ON_UNKNOWN_NAME);
        refusals.add(Refusal.of(
                "repeated", Refusal.Demand.ADVICE, Param.join(RsqlSyntax.filter(valid), RsqlSyntax.filter(valid))));
    }

    /** The filter keeps a server that does sort this way from looking like one that ignores the parameter. */
    private void addSortThroughToMany(Term term, Sample sample) {
        List<Param> filter = RsqlSyntax.filter(term.field().name(".") + "==" + RsqlSyntax.arguments(term));
        sample.fields(field -> field.is(Trait.MANY) && field.depth() == 1).stream()
                .limit(1)
                .map(field -> Param.join(filter, Param.list(RsqlGrammar.SORT, field.name("."))))
                .forEach(params -> refusals.add(Refusal.of("sort-path", Refusal.Demand.ADVICE, params)));
    }

    private void add(String rule, String filter, String causeOfACrash) {
        refusals.add(Refusal.required(rule, RsqlSyntax.FILTER, filter).about(Topic.NONE.causedBy(causeOfACrash)));
    }
}
