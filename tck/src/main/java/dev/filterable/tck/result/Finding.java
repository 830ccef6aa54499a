package dev.filterable.tck.result;

import java.util.List;

/** One request that the server answered wrongly. */
public interface Finding {
    /** What was wrong with the answer. */
    String summary();

    /** The method, path and decoded query, for reading. Control characters and spaces at either end of a value are escaped. */
    String request();

    /** A shell line that repeats the request. Header values appear as shell variables. */
    String curl();

    /** The first rows that should have come back and did not, each starting with its key. */
    List<String> missing();

    /** The first rows that came back and should not have, each starting with its key. */
    List<String> surplus();

    /** Whether the expected answer is only Filterable's decision, so that it counts in strict runs alone. */
    boolean advice();
}
