package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.result.Report;
import dev.filterable.tck.result.RuleResult;
import dev.filterable.tck.result.Verdict;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results of a run over a whole API. As a {@link Report}, it names each rule by its collection's path, a space and
 * its id.
 *
 * @param untested the lists that were found and got no results
 * @param requestsToFind how many requests it took to find the collections
 */
public record ApiResults(
        String dialect,
        URI url,
        long seed,
        int requestsToFind,
        List<Results> collections,
        List<Untested> untested,
        List<String> runNotes)
        implements Report {
    public static final String MODE = "whole-api";

    /**
     * A list that got no results.
     *
     * @param error whether something went wrong, as opposed to there being nothing to test
     */
    public record Untested(String path, String why, boolean error) {}

    @Override
    public String mode() {
        return MODE;
    }

    @Override
    public int requests() {
        return requestsToFind + collections.stream().mapToInt(Results::requests).sum();
    }

    @Override
    public List<RuleResult> rules() {
        List<RuleResult> rules = new ArrayList<>();
        for (Results results : collections) {
            results.outcomes().forEach(rule -> rules.add(rule.named(Results.ruleOn(results.path(), rule.id()))));
        }
        return rules;
    }

    @Override
    public List<String> notes() {
        return Stream.concat(
                        runNotes.stream(),
                        untested.stream().map(list -> list.path() + " was not tested. " + list.why()))
                .toList();
    }

    /** A known failure without a path excuses its rule wherever that fails, and may pass on other collections. */
    public ApiResults judged(boolean strict, Set<String> knownFailures) {
        List<Results> judged = new ArrayList<>();
        for (Results results : collections) {
            Set<String> applicable = new HashSet<>(knownFailures);
            results.outcomes().stream()
                    .filter(rule -> rule.verdict() == Verdict.PASSED)
                    .forEach(rule -> applicable.remove(rule.id()));
            judged.add(results.judged(strict, applicable));
        }
        return new ApiResults(dialect, url, seed, requestsToFind, judged, untested, runNotes);
    }

    /** Why there is no verdict, or null. A failure anywhere is a verdict. */
    public @Nullable String whyNoVerdict() {
        if (!conforms()) {
            return null;
        }
        List<Untested> errors =
                new ArrayList<>(untested.stream().filter(Untested::error).toList());
        for (Results results : collections) {
            String why = results.whyIncomplete();
            if (why != null && !why.equals(Results.NOTHING_JUDGED)) {
                errors.add(new Untested(results.path(), why, true));
            }
        }
        if (!errors.isEmpty()) {
            return errors.size()
                    + " of the collections could not be tested. Fix the cause, or leave them out with --exclude."
                    + " The first is " + errors.get(0).path() + ": "
                    + errors.get(0).why();
        }
        boolean judgedAny = collections.stream().anyMatch(results -> results.whyIncomplete() == null);
        return !judgedAny
                ? "None of the collections under " + Urls.path(url)
                        + " could be judged: they are empty, forbidden or without filters. Add data, or send credentials with --header."
                : null;
    }
}
