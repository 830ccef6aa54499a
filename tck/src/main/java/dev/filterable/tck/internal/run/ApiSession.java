package dev.filterable.tck.internal.run;

import dev.filterable.tck.internal.dialect.Dialects;
import dev.filterable.tck.internal.http.Connection;
import dev.filterable.tck.internal.http.HttpTransport;
import dev.filterable.tck.internal.http.Transport;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.openapi.OpenApiDocument;
import dev.filterable.tck.internal.openapi.OpenApiFinder;
import dev.filterable.tck.internal.recording.ApiRecording;
import dev.filterable.tck.internal.rules.ApiResults;
import dev.filterable.tck.internal.rules.ApiResults.Untested;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.result.CannotRunException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs the checks on every collection of an API. Its results are not yet judged.
 *
 * @param concurrency how many collections are tested at a time
 */
public record ApiSession(Settings settings, int concurrency, Consumer<String> progress) {
    /** {@code named} is the OpenAPI document that the user named, if any. */
    public ApiResults live(
            Connection connection,
            @Nullable OpenApiDocument named,
            List<String> exclusions,
            @Nullable Path recordFolder) {
        String root = settings.plan().path();
        progress.accept("Looking for collections under " + root);
        Transport http = new HttpTransport(Urls.origin(settings.url()), connection);
        AtomicInteger sent = new AtomicInteger();
        Transport server = request -> {
            sent.incrementAndGet();
            return http.send(request);
        };
        List<String> notes = new ArrayList<>();
        Optional<OpenApiDocument> document = Optional.ofNullable(named).or(() -> findDocument(server, notes));
        CollectionFinder.Found found = new CollectionFinder(
                        server, Dialects.named(settings.plan().dialect()).protocol(), matchingAny(exclusions))
                .find(root, document.map(known -> known.listsUnder(root)).orElse(List.of()));
        if (found.collections().isEmpty() && found.untested().isEmpty()) {
            throw new CannotRunException(
                    "The kit found no list in the " + settings.plan().dialect() + " dialect under " + root
                            + ". Check --url and --dialect, or name the API's document with --openapi.");
        }
        progress.accept("Collections to test: " + found.collections().size() + ", up to " + concurrency + " at a time");
        ApiResults results =
                testEach(new ApiRecording(found.collections(), found.untested(), sent.get(), notes), path -> {
                    Declarations declarations = document.filter(known -> named != null || known.describes(path))
                            .map(known -> named == null
                                    ? known.declarations(path).asHints(known.source())
                                    : known.declarations(path))
                            .orElse(Declarations.NONE)
                            .among(found.collections());
                    return new Session(settings.forCollection(path, declarations), line -> {})
                            .live(connection, recordFolder == null ? null : ApiRecording.folderOf(recordFolder, path));
                });
        if (recordFolder != null) {
            ApiRecording.of(results).write(recordFolder, settings.toJson());
        }
        return results;
    }

    public ApiResults replay(Path folder) {
        return testEach(ApiRecording.read(folder), path -> {
            Path own = ApiRecording.folderOf(folder, path);
            return new Session(Settings.recordedIn(own), line -> {}).replay(own);
        });
    }

    private Optional<OpenApiDocument> findDocument(Transport server, List<String> notes) {
        try {
            return OpenApiFinder.forApi(server, settings.plan().path());
        } catch (CannotRunException tooSlowOrTooLarge) {
            notes.add("The search for an OpenAPI document was given up. " + tooSlowOrTooLarge.getMessage());
            return Optional.empty();
        }
    }

    /** In a pattern, {@code *} stands for any characters. */
    private static Predicate<String> matchingAny(List<String> patterns) {
        List<Pattern> regexes = patterns.stream()
                .map(pattern -> Texts.split(Urls.withoutFinalSlash(pattern), "*").stream()
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")))
                .map(Pattern::compile)
                .toList();
        return path -> regexes.stream()
                .anyMatch(regex -> regex.matcher(Urls.withoutFinalSlash(path)).matches());
    }

    private ApiResults testEach(ApiRecording api, Function<String, Results> test) {
        List<Results> tested = new ArrayList<>();
        List<Untested> untested = new ArrayList<>(api.untested());
        ExecutorService threads = Executors.newFixedThreadPool(concurrency);
        try {
            Map<String, Future<Results>> runs = new LinkedHashMap<>();
            api.collections().forEach(path -> runs.put(path, threads.submit(() -> test.apply(path))));
            int done = 0;
            for (Map.Entry<String, Future<Results>> run : runs.entrySet()) {
                enter(run.getKey(), run.getValue(), tested, untested);
                progress.accept("  " + ++done + " of " + runs.size() + ": " + run.getKey());
            }
        } finally {
            threads.shutdownNow();
        }
        untested.sort(Comparator.comparing(Untested::path));
        return new ApiResults(
                settings.plan().dialect(),
                settings.url(),
                settings.plan().seed(),
                api.requestsToFind(),
                tested,
                untested,
                api.notes());
    }

    /** One collection's trouble does not stop the others. */
    private static void enter(String path, Future<Results> run, List<Results> tested, List<Untested> untested) {
        try {
            Results results = run.get();
            String why = results.whyIncomplete();
            boolean hasFindings = results.outcomes().stream().anyMatch(rule -> rule.checksFailed() > 0);
            if (why == null || hasFindings) {
                tested.add(results);
            } else {
                untested.add(new Untested(path, why, !why.equals(Results.NOTHING_JUDGED)));
            }
        } catch (ExecutionException e) {
            String why = e.getCause() instanceof CannotRunException refusal
                    ? String.valueOf(refusal.getMessage())
                    : "The kit itself failed (" + e.getCause()
                            + "). This is our fault and not the server's. Please report it.";
            untested.add(new Untested(path, Texts.excerpt(why, 600), true));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CannotRunException("The run was interrupted.", e);
        }
    }
}
