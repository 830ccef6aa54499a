package dev.filterable.tck.result;

import java.util.List;

/** The outcome for one rule of a dialect's specification. */
public interface RuleResult {
    /** The rule's stable id, such as {@code awx.not}. For a whole API it follows the collection's path and a space. */
    String id();

    /** The rule in a sentence. */
    String summary();

    /** What the run can say about the rule. */
    Verdict verdict();

    /** Whether the rule, or every check of it that failed, is only Filterable's decision. */
    boolean advice();

    /** Whether this outcome makes the run fail. A known failure that now passes does; advice only when strict. */
    boolean failsRun();

    /** The number of checks that could have failed and did not. */
    int checksPassed();

    /** The number of checks that failed. */
    int checksFailed();

    /** The first few failures. */
    List<Finding> findings();

    /** Remarks on the verdict, such as why it is inconclusive or where the original breaks its own manual. */
    List<String> notes();
}
