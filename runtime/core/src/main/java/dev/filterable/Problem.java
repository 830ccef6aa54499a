package dev.filterable;

import dev.filterable.internal.util.Excerpt;
import java.util.OptionalInt;

/**
 * One thing that is wrong with a request.
 *
 * @param code the kind of fault, for programs
 * @param parameter the decoded name of the query parameter, or empty if the fault is the whole query's
 * @param position the index in the parameter's decoded value, counted from 0, if the value is an expression
 * @param message what is wrong and what was expected, for people
 */
public record Problem(Code code, String parameter, OptionalInt position, String message) {
    /** Makes a problem with no position. */
    public Problem(Code code, String parameter, String message) {
        this(code, parameter, OptionalInt.empty(), message);
    }

    /** The kinds of fault. A code keeps its name and meaning; later releases may add more. */
    public enum Code {
        /** Bytes that are not UTF-8, or the character U+0000. */
        INVALID_ENCODING,
        /** The request is past one of the {@link Limits}. */
        LIMIT_EXCEEDED,
        /** A parameter that the dialect, or this collection, does not have. */
        UNKNOWN_PARAMETER,
        /** A parameter that takes one value was given more. */
        REPEATED_PARAMETER,
        /** A name that is no field or relation. */
        UNKNOWN_FIELD,
        /** A secret field, in the one dialect that admits to them. */
        FORBIDDEN_FIELD(403),
        /** A path of known names that the dialect does not follow. */
        INVALID_PATH,
        /** An operator that is unknown, does not suit the type, or is not offered by the field. */
        UNSUPPORTED_LOOKUP,
        /** Null with an operator that does not take it. */
        NULL_NOT_ALLOWED,
        /** A piece of an expression that cannot be read, such as an unclosed string. */
        INVALID_TOKEN,
        /** Text that does not fit the dialect's grammar. */
        INVALID_SYNTAX,
        /** A literal of the wrong kind, such as a quoted number. */
        WRONG_VALUE_TYPE,
        /** A value that is not of the field's type, where no finer code applies. */
        INVALID_VALUE,
        /** A word that is not one of the choices. */
        INVALID_CHOICE,
        /** A malformed or impossible date or time. */
        INVALID_DATE,
        /** A malformed IP address. */
        INVALID_ADDRESS,
        /** A malformed network or range of addresses. */
        INVALID_RANGE,
        /** Text that cannot be the beginning of an address. */
        INVALID_PARTIAL_ADDRESS,
        /** A regular expression that is malformed or not portable. */
        INVALID_PATTERN,
        /** A key that no related row has. */
        UNKNOWN_KEY,
        /** An order that does not fit the dialect's grammar. */
        INVALID_ORDER_SYNTAX,
        /** An order by something that is unknown or has no order. */
        INVALID_ORDER_FIELD,
        /** A direction that is neither ascending nor descending. */
        INVALID_ORDER_DIRECTION,
        /** An order that names one key twice. */
        REPEATED_ORDER_FIELD,
        /** A malformed page size or offset. */
        INVALID_PAGING,
        /** A page that does not exist. With no parameter, it is the single row that the path names. */
        PAGE_NOT_FOUND(404),
        /** A filter on the caller's roles, with no known caller. */
        CALLER_REQUIRED(401),
        /** A test that the back end cannot run. */
        UNSUPPORTED_BY_BACK_END,
        /** A filter that ran past the time or the work that the back end allows. */
        TOO_EXPENSIVE;

        private final int status;

        Code() {
            this(400);
        }

        Code(int status) {
            this.status = status;
        }

        /** Returns the HTTP status of a request with this fault. */
        public int status() {
            return status;
        }
    }

    /** Returns the message after the parameter and the position. */
    @Override
    public String toString() {
        String where = position.isPresent() ? " at position " + position.getAsInt() : "";
        return parameter.isEmpty() ? message : Excerpt.cut(parameter) + where + ": " + message;
    }
}
