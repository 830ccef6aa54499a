package dev.filterable.internal.bluecat;

import dev.filterable.Kind;
import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;

/** A value as it stands in an expression. */
record BlueCatLiteral(Form form, String text, int position) {
    /** How a value is written. */
    enum Form {
        STRING("a quoted string"),
        NUMBER("a number with no quotes"),
        BOOLEAN("true or false with no quotes"),
        NULL("null");

        private final String description;

        Form(String description) {
            this.description = description;
        }

        /** Returns the form in which values of a kind are written. */
        static Form of(Kind kind) {
            return switch (kind) {
                case INTEGER, DECIMAL -> NUMBER;
                case BOOLEAN -> BOOLEAN;
                case TEXT, ENUM, UUID, DATE, INSTANT, ADDRESS, NETWORK, JSON -> STRING;
            };
        }
    }

    /** Returns the text, if the value is written in this form. */
    String as(Form expected) {
        if (form != expected) {
            throw new Refusal(
                    Problem.Code.WRONG_VALUE_TYPE,
                    "Expected " + expected.description + ", but got " + form.description + ".");
        }
        return text;
    }
}
