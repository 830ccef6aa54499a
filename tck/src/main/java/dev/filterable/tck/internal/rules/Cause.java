package dev.filterable.tck.internal.rules;

import java.util.List;

/**
 * The failed checks that one defect of the server explains, whichever rules they belong to.
 *
 * @param rules the ids of those rules
 * @param advice whether the checks fail only a strict run
 * @param evidence the first few of the checks
 */
public record Cause(
        String title,
        List<String> rules,
        boolean advice,
        int checksFailed,
        List<Evidence> evidence,
        List<String> notes) {}
