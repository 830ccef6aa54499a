package dev.filterable.tck.result;

import java.net.URI;
import java.util.List;

/** The outcome of a run: one result for each rule of the dialect. */
public interface Report {
    /** The dialect's name, in lower case. */
    String dialect();

    /** {@code fixture}, {@code any-data} or {@code whole-api}. */
    String mode();

    /** The URL that was tested, or that the replayed recording was made from. */
    URI url();

    /** The seed that chose the requests. */
    long seed();

    /** The number of requests sent. */
    int requests();

    /** The results, in the order of the specification. */
    List<RuleResult> rules();

    /** Remarks on the whole run, such as the slice that a big collection was tested on. */
    List<String> notes();

    /** Whether no result fails the run. */
    default boolean conforms() {
        return rules().stream().noneMatch(RuleResult::failsRun);
    }
}
