package dev.filterable;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OptionalDataException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A request cannot be answered as it stands. Each dialect turns this into its own 4xx response. Java serialization
 * keeps the problems and a built-in dialect.
 */
public final class InvalidFilterException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int PROBLEMS_IN_MESSAGE = 10;

    private final @Nullable Dialect dialect;
    private final transient @Nullable QueryDialect queryDialect;
    private transient List<Problem> problems;

    /**
     * Makes the exception for at least one problem.
     *
     * @param dialect the request's dialect, or null if the filter was made in code
     */
    public InvalidFilterException(@Nullable Dialect dialect, List<Problem> problems) {
        this((QueryDialect) dialect, problems);
    }

    /** Makes the exception for a request in any dialect. */
    @Experimental
    public InvalidFilterException(@Nullable QueryDialect dialect, List<Problem> problems) {
        super(summary(problems));

        this.dialect = dialect instanceof Dialect builtIn ? builtIn : null;
        this.queryDialect = dialect;
        this.problems = List.copyOf(problems);
    }

    /** Makes the exception for a filter that no request asked for, or for a {@link KeyLookup} to throw. */
    @Experimental
    public InvalidFilterException(List<Problem> problems) {
        this((QueryDialect) null, problems);
    }

    private static String summary(List<Problem> problems) {
        if (problems.isEmpty()) {
            throw new IllegalArgumentException("An invalid filter needs at least one problem.");
        }
        String shown = problems.stream()
                .limit(PROBLEMS_IN_MESSAGE)
                .map(Problem::toString)
                .collect(Collectors.joining(" "));
        int more = problems.size() - PROBLEMS_IN_MESSAGE;
        return more > 0 ? shown + " (And " + more + " more.)" : shown;
    }

    /** Returns the first few problems as one text, which stays small however many there are. */
    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }

    /** Returns the request's dialect, whether it is built in or not, or null if the filter was made in code. */
    @Experimental
    public @Nullable QueryDialect queryDialect() {
        return queryDialect != null ? queryDialect : dialect;
    }

    /** Returns the request's dialect, or null if it is not one of the five or the filter was made in code. */
    public @Nullable Dialect dialect() {
        return dialect;
    }

    /** Returns all that is wrong. */
    public List<Problem> problems() {
        return problems;
    }

    /** Returns the HTTP status: the first problem's, except that a missing page counts only when nothing else is wrong. */
    public int status() {
        return problems.stream()
                .map(Problem::code)
                .filter(code -> code != Problem.Code.PAGE_NOT_FOUND)
                .findFirst()
                .orElse(Problem.Code.PAGE_NOT_FOUND)
                .status();
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(problems.stream().map(SerialProblem::of).toArray(SerialProblem[]::new));
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();

        try {
            problems = Arrays.stream((SerialProblem[]) in.readObject())
                    .map(SerialProblem::toProblem)
                    .toList();
        } catch (OptionalDataException noProblemsInStream) {
            // Release 0.1.0 wrote only the message and the dialect.
            problems = List.of(new Problem(Problem.Code.INVALID_VALUE, "", getMessage()));
        }
    }

    /** Stands in for a {@link Problem}, whose {@link OptionalInt} is not serializable. Streams hold this class's name. */
    private record SerialProblem(Problem.Code code, String parameter, @Nullable Integer position, String message)
            implements Serializable {
        static SerialProblem of(Problem problem) {
            Integer position =
                    problem.position().isPresent() ? problem.position().getAsInt() : null;
            return new SerialProblem(problem.code(), problem.parameter(), position, problem.message());
        }

        Problem toProblem() {
            return new Problem(
                    code, parameter, position == null ? OptionalInt.empty() : OptionalInt.of(position), message);
        }
    }
}
