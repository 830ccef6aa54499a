package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.result.Report;
import dev.filterable.tck.result.RuleResult;
import java.net.URI;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a run found, as plain data.
 *
 * @param whyIncomplete why the run cannot be called a success even if no rule fails, or null
 */
public record Results(
        String dialect,
        String mode,
        URI url,
        long seed,
        int requests,
        List<RuleOutcome> outcomes,
        List<String> notes,
        List<Cause> causes,
        Coverage coverage,
        @Nullable String whyIncomplete)
        implements Report {
    public static final String NOTHING_JUDGED =
            "No filter could be judged: the server refuses them all, or the rows tell nothing."
                    + " Check --dialect, or name the fields in a --profile.";

    @Override
    public List<RuleResult> rules() {
        return List.copyOf(outcomes);
    }

    /** Applies {@code --strict} and the known failures to results that have not been judged yet. */
    public Results judged(boolean strict, Set<String> knownFailures) {
        List<RuleOutcome> judged = outcomes.stream()
                .map(outcome -> outcome.judged(
                        strict,
                        knownFailures.contains(outcome.id()) || knownFailures.contains(ruleOn(path(), outcome.id()))))
                .toList();
        return new Results(dialect, mode, url, seed, requests, judged, notes, causes, coverage, whyIncomplete);
    }

    /** Names one rule on one collection, as reports of a whole API and known-failures files do. */
    public static String ruleOn(String path, String rule) {
        return (path.equals("/") ? path : Urls.withoutFinalSlash(path)) + " " + rule;
    }

    public String path() {
        return Urls.path(url);
    }

    /** Why there is no verdict, or null. The failures of an incomplete run stand, but it cannot be called a success. */
    public @Nullable String whyNoVerdict() {
        return conforms() ? whyIncomplete : null;
    }
}
