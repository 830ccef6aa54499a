package dev.filterable.tck.internal.anydata;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.dialect.Dialect;
import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.explore.RowSource;
import dev.filterable.tck.internal.explore.Snapshot;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.model.FieldFinder;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.openapi.OpenApiFinder;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.Client;
import dev.filterable.tck.internal.protocol.Endpoint;
import dev.filterable.tck.result.CannotRunException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;

/** The first look at a collection: reads it, or as much as it can bound, and finds its fields. */
final class CollectionSurvey {
    private static final List<Integer> PAGE_SIZES = List.of(1000, 200, 100, 50, 20, 10, 5);
    private static final int MOST_PAGES = 25;
    private static final int SAMPLE_ROWS = 1000;
    private static final int SAMPLE_PAGES = 5;

    /** Looking for a document takes about two dozen requests, which a small budget cannot spare. */
    private static final int LEAST_BUDGET_TO_FIND_A_DOCUMENT = 400;

    private final Plan plan;
    private final Dialect dialect;
    private final Client client;
    private final CheckScheduler scheduler;

    CollectionSurvey(Plan plan, Dialect dialect, Client client, CheckScheduler scheduler) {
        this.plan = plan;
        this.dialect = dialect;
        this.client = client;
        this.scheduler = scheduler;
    }

    /** Gives nothing if the server fails on the plain list, which is then on the scorecard. */
    Optional<TargetCollection> open() {
        Endpoint endpoint = Endpoint.open(client, plan.path());
        Answer first = firstPage(endpoint);
        if (first.refused() && !endpoint.defaults().isEmpty()) {
            endpoint = endpoint.bare();
            first = firstPage(endpoint);
        }
        if (first.reply().status() == 500) {
            client.scorecard().fail("envelope", first.notAList());
            return Optional.empty();
        }
        List<JsonNode> rows = requireRows(first);
        CollectionPreview preview =
                new CollectionPreview(endpoint, dialect.grammar(), key(rows), first, declarations(endpoint.path()));
        preview.declarations().notes().forEach(client.scorecard()::note);
        Explorer explorer = dialect.explorer().apply(preview);
        RowSource source = plan.isFirstRevision()
                ? explorer.namedRows()
                : scheduler
                        .attempt("looking for related rows", explorer::allRows)
                        .orElseGet(preview::plainRows);
        int pages = Math.min(MOST_PAGES, Math.max(SAMPLE_PAGES, client.budget() / 40));
        int whole = Math.min(TargetCollection.MOST_ROWS, rows.size() * pages);
        boolean big = Objects.requireNonNullElse(first.total(), 0L) > whole && !first.exhaustive();
        KnownRows collection = new KnownRows(
                source, List.of(), big ? Math.min(SAMPLE_ROWS, rows.size() * SAMPLE_PAGES) : Math.max(2 * whole, 100));
        collection.listingFault(client.protocol(), plan.isFirstRevision()).ifPresent(violation -> client.scorecard()
                .fail(violation.rule(), violation.fault()));
        return collection.snapshot().rows().isEmpty()
                ? Optional.empty()
                : Optional.of(new TargetCollection(plan, preview, explorer, collection));
    }

    /** What the user's OpenAPI document declares, or else the one that the server has at a usual address. */
    private Declarations declarations(String path) {
        if (plan.isFirstRevision()
                || !plan.declarations().isEmpty()
                || client.budget() < LEAST_BUDGET_TO_FIND_A_DOCUMENT) {
            return plan.declarations();
        }
        plan.declarations().notes().forEach(client.scorecard()::note);
        try {
            return scheduler
                    .attempt("reading the OpenAPI document", () -> OpenApiFinder.forCollection(client::peek, path)
                            .map(document -> document.declarations(path).asHints(document.source()))
                            .orElse(Declarations.NONE))
                    .orElse(Declarations.NONE);
        } catch (CannotRunException tooSlowOrTooLarge) {
            client.scorecard()
                    .note("The search for an OpenAPI document was given up. " + tooSlowOrTooLarge.getMessage());
            return Declarations.NONE;
        }
    }

    /** The largest page that the server will give. */
    private Answer firstPage(Endpoint endpoint) {
        Iterator<Integer> sizes = PAGE_SIZES.iterator();
        Answer answer;
        do {
            client.keepPagesTo(sizes.next());
            answer = endpoint.read(List.of(), SAMPLE_ROWS, 1);
        } while (answer.refused() && sizes.hasNext());
        return answer;
    }

    private List<JsonNode> requireRows(Answer first) {
        if (first.reply().status() != 200) {
            String mend =
                    first.reply().status() == 403 ? "Send credentials with --header." : "Check --url and --dialect.";
            throw new CannotRunException(
                    "The server answered " + first.reply().status() + " to " + plan.path() + ". " + mend);
        }
        if (!first.listed()) {
            throw new CannotRunException(plan.path() + " gives no '"
                    + client.protocol().rowsKey() + "' array, as a list in the " + plan.dialect()
                    + " dialect would. Check --url and --dialect. If this is the root of an API, add --all.");
        }
        if (first.rows().isEmpty()) {
            throw new CannotRunException(
                    plan.path() + " has no rows, so nothing can be judged. Pick a collection with data.");
        }
        return first.rows();
    }

    private String key(List<JsonNode> rows) {
        String named = plan.profile().key();
        if (named != null && !rows.stream().allMatch(row -> row.hasNonNull(named))) {
            throw new CannotRunException("The profile's key '" + Texts.excerpt(named, 40) + "' is not in every row.");
        }
        return Optional.ofNullable(named)
                .or(() -> FieldFinder.key(rows))
                .orElseThrow(
                        () -> new CannotRunException("No member tells the rows apart. Name the key in a --profile."));
    }

    /** The members of the rows, with the types that their values suggest. */
    Sample members(KnownRows knownRows) {
        List<Row> rows = knownRows.snapshot().list();
        // A document can be wrong, so its types do not stand in for asking the server.
        Declarations trusted = plan.isFirstRevision() ? plan.declarations() : Declarations.NONE;
        return new Sample(FieldFinder.find(rows, plan.profile(), trusted), rows);
    }

    /** Narrows the subject to a slice if it could not be read whole, and says how it is tested. */
    void narrow(TargetCollection target, Random random) {
        Snapshot snapshot = target.collection().snapshot();
        if (!isBig(target)) {
            return;
        }
        Sample members = members(target.collection());
        Sample sample = new Sample(FilterDiscovery.named(members, dialect.grammar()), members.rows());
        Optional<KnownRows> slice = sample.fields(field -> field.path().equals(List.of(target.key()))).stream()
                .filter(key -> !sample.has(key, Blank.UNKNOWN))
                .findFirst()
                .flatMap(key -> new Slicer(target, sample, key).slice(random));
        slice.ifPresent(target::narrowTo);
        String how = slice.map(found ->
                        "on a slice of " + found.snapshot().rows().size() + " rows bounded by key, and row by row")
                .orElse("row by row, as no filter on its key bounds a slice");
        client.scorecard()
                .note("The collection's " + Objects.toString(snapshot.answer().total(), "many")
                        + " rows are too many to read whole. It was tested " + how + ".");
    }

    static boolean isBig(TargetCollection target) {
        Answer answer = target.collection().snapshot().answer();
        return !answer.exhaustive() && answer.brokenLink() == null;
    }
}
