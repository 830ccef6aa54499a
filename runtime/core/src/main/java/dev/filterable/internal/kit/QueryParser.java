package dev.filterable.internal.kit;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.request.Request;
import java.util.List;

/** Runs a dialect's parser. Every query string, in any dialect, is parsed here. */
public final class QueryParser {
    private QueryParser() {}

    /** Returns the query, or throws {@link InvalidFilterException} with all that is wrong. */
    public static ListQuery<Object> parse(Request request) {
        ListQuery<Object> query = parseValidPart(request);
        if (!request.problems().isEmpty()) {
            throw request.invalid();
        }
        return query;
    }

    /** Returns what can be read, and leaves the problems in the request. Only an exceeded limit is thrown. */
    private static ListQuery<Object> parseValidPart(Request request) {
        GuardedRequest guarded = read(request);
        try {
            return guarded.query();
        } catch (Refusal tooLarge) {
            throw new InvalidFilterException(request.dialect(), List.of(tooLarge.problem("")));
        }
    }

    /** Tells whether a parameter means something to the dialect, given a request that holds that parameter alone. */
    public static boolean knowsParameter(String name, Request request) {
        GuardedRequest guarded = read(request);
        return request.problems().stream()
                .map(Problem::code)
                .noneMatch(code -> code == Problem.Code.UNKNOWN_PARAMETER
                        || (code == Problem.Code.UNKNOWN_FIELD && !guarded.readsByName(name)));
    }

    static GuardedRequest read(Request request) {
        GuardedRequest guarded = new GuardedRequest(request);
        try {
            request.dialect().parse(guarded);
            guarded.refuseWhatWasSkipped();
        } catch (Refusal refusal) {
            guarded.parameters().report(refusal);
        } catch (InvalidFilterException fault) {
            // A back end that is asked about keys knows no dialect.
            throw fault.queryDialect() == null
                    ? new InvalidFilterException(request.dialect(), fault.problems())
                    : fault;
        } catch (StackOverflowError overflow) {
            // The last defence against a parser that recurses without calling group().
            if (request.dialect() instanceof Dialect) {
                throw overflow;
            }
            guarded.parameters()
                    .report(new Refusal(
                            Problem.Code.LIMIT_EXCEEDED, "The filter is nested too deeply. Send a simpler one."));
        }

        return guarded;
    }
}
