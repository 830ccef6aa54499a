package dev.filterable.tck.internal.anydata;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.probe.Asker;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.Endpoint;
import dev.filterable.tck.internal.rules.Scorecard;
import java.util.List;
import java.util.Optional;

/** The collection under test: how to ask it, and which rows each answer is held against. */
final class Subject implements Asker {
    static final int PAGE_SIZE = 250;
    static final int MOST_ROWS = 5000;

    /** A filter as it is sent, and the rows that it is judged on. */
    record Scope(List<Param> params, Universe universe) {}

    private final Grammar grammar;
    private final Universe collection;
    private Universe narrowest;
    private Endpoint endpoint;

    Subject(Endpoint endpoint, Grammar grammar, Universe collection) {
        this.endpoint = endpoint;
        this.grammar = grammar;
        this.collection = collection;
        narrowest = collection;
    }

    Endpoint endpoint() {
        return endpoint;
    }

    Grammar grammar() {
        return grammar;
    }

    Scorecard scorecard() {
        return endpoint.client().scorecard();
    }

    String key() {
        return collection.source().key();
    }

    Universe collection() {
        return collection;
    }

    /** The slice if there is one, or else the collection. */
    Universe narrowest() {
        return narrowest;
    }

    void narrowTo(Universe slice) {
        narrowest = slice;
    }

    void alwaysSend(List<Param> params) {
        endpoint = endpoint.with(params);
    }

    Scope scope(List<Param> filter, boolean narrowable) {
        Optional<List<Param>> bounded =
                narrowable && !narrowest.bound().isEmpty() ? grammar.and(filter, narrowest.bound()) : Optional.empty();
        return bounded.map(params -> new Scope(params, narrowest)).orElseGet(() -> new Scope(filter, collection));
    }

    /** The first few rows for a filter. A crash is a failure wherever it is met. */
    Answer glance(String rule, List<Param> filter) {
        return noticingCrash(rule, endpoint.read(filter, 2, 1));
    }

    private Answer noticingCrash(String rule, Answer answer) {
        if (answer.reply().crashed()) {
            scorecard().fail(rule, answer.notAList());
        }
        return answer;
    }

    @Override
    public Optional<List<Row>> rows(List<Param> filter) {
        Scope scope = scope(filter, true);
        int mostRows = scope.universe().snapshot().complete() ? MOST_ROWS : 1;
        Answer answer = noticingCrash("error", endpoint.read(scope.params(), 1000, mostRows));
        return answer.exhaustive()
                ? Optional.of(answer.rows().stream()
                        .map(json -> collection.source().row(json, false))
                        .toList())
                : Optional.empty();
    }

    @Override
    public Optional<JsonNode> refusal(List<Param> filter) {
        Answer answer = glance("error", filter);
        return answer.refused() ? Optional.of(answer.body()) : Optional.empty();
    }
}
