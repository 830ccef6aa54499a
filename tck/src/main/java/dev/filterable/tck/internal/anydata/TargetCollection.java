package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.Endpoint;
import dev.filterable.tck.internal.rules.Scorecard;
import dev.filterable.tck.internal.rules.Topic;
import java.util.List;
import java.util.Optional;

/** The collection under test: how to ask it, and which rows each answer is held against. */
final class TargetCollection {
    static final int PAGE_SIZE = 250;
    static final int MOST_ROWS = 5000;

    /** A filter as it is sent, and the rows that it is judged on. */
    record Scope(List<Param> params, KnownRows knownRows) {}

    private final Plan plan;
    private final CollectionPreview preview;
    private final Explorer explorer;
    private final KnownRows collection;
    private KnownRows narrowest;
    private Endpoint endpoint;

    TargetCollection(Plan plan, CollectionPreview preview, Explorer explorer, KnownRows collection) {
        this.plan = plan;
        this.preview = preview;
        this.explorer = explorer;
        this.collection = collection;
        endpoint = preview.endpoint();
        narrowest = collection;
    }

    Plan plan() {
        return plan;
    }

    boolean isFirstRevision() {
        return plan.isFirstRevision();
    }

    Explorer explorer() {
        return explorer;
    }

    Declarations declarations() {
        return preview.declarations();
    }

    Endpoint endpoint() {
        return endpoint;
    }

    Grammar grammar() {
        return preview.grammar();
    }

    Scorecard scorecard() {
        return preview.scorecard();
    }

    String key() {
        return preview.key();
    }

    KnownRows collection() {
        return collection;
    }

    /** The slice if there is one, or else the collection. */
    KnownRows narrowest() {
        return narrowest;
    }

    void narrowTo(KnownRows slice) {
        narrowest = slice;
    }

    void alwaysSend(List<Param> params) {
        endpoint = endpoint.with(params);
    }

    Scope scope(List<Param> filter, boolean narrowable) {
        Optional<List<Param>> bounded = narrowable && !narrowest.bound().isEmpty()
                ? grammar().and(filter, narrowest.bound())
                : Optional.empty();
        return bounded.map(params -> new Scope(params, narrowest)).orElseGet(() -> new Scope(filter, collection));
    }

    /** The first few rows for a filter. A crash is a failure wherever it is met. */
    Answer glance(String rule, Topic topic, List<Param> filter) {
        return noticingCrash(rule, topic, endpoint.read(filter, 2, 1));
    }

    private Answer noticingCrash(String rule, Topic topic, Answer answer) {
        if (answer.reply().crashed()) {
            scorecard().fail(rule, answer.notAList().about(topic));
        }
        return answer;
    }

    /** For questions that belong to no check. */
    RowFetcher sideQuestions() {
        return fetcher("error", Topic.NONE);
    }

    /** For the side questions of a check, under whose rule a crash is entered. */
    RowFetcher fetcher(String ruleOfCheck, Topic topic) {
        String rule = isFirstRevision() ? "error" : ruleOfCheck;
        return new RowFetcher() {
            @Override
            public Optional<List<Row>> rows(List<Param> filter) {
                Scope scope = scope(filter, true);
                int mostRows = scope.knownRows().snapshot().complete() ? MOST_ROWS : 1;
                Answer answer = noticingCrash(rule, topic, endpoint.read(scope.params(), 1000, mostRows));
                return answer.exhaustive()
                        ? Optional.of(answer.rows().stream()
                                .map(json -> collection.source().row(json, false))
                                .toList())
                        : Optional.empty();
            }

            @Override
            public Answer glance(List<Param> filter) {
                return TargetCollection.this.glance(rule, topic, filter);
            }
        };
    }
}
