package dev.filterable;

import dev.filterable.internal.regex.RegexParser;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Filter.Test} asks of one value. Operands have the form that {@link Kind} gives. Only {@link IsNull}
 * and {@link NoValueAt} hold on null. An enum meets only {@link IsNull} and {@link In}, since any other test on it
 * comes down to a list of its choices.
 *
 * <p>A later release may add records to this sealed interface. Inspect a condition with a {@link ConditionVisitor}, so
 * that the compiler shows you where a new one needs handling.
 */
public sealed interface Condition {
    /** Returns a test of values in the form that they have in a filter. It is worth keeping for many values. */
    default Predicate<@Nullable Object> matcher() {
        return Matchers.of(this);
    }

    /** Calls the visitor's method for this kind of condition, and returns its result. */
    @Experimental
    <R extends @Nullable Object> R accept(ConditionVisitor<R> visitor);

    /** The value is null. */
    record IsNull() implements Condition {
        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(ConditionVisitor<R> visitor) {
            return visitor.visitIsNull(this);
        }
    }

    /** The value equals one of these, of which there is at least one. Numbers are equal by value. */
    record In(List<Object> values) implements Condition {
        /** Copies the values. */
        public In {
            values = List.copyOf(values);
            if (values.isEmpty()) {
                throw new IllegalArgumentException("A list needs a value. Use Filter.never() for no rows.");
            }
        }

        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(ConditionVisitor<R> visitor) {
            return visitor.visitIn(this);
        }
    }

    /** The value lies on one side of the operand. Text compares by code point, and UUIDs as their text. */
    record Compare(Comparison comparison, Object operand) implements Condition {
        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(ConditionVisitor<R> visitor) {
            return visitor.visitCompare(this);
        }
    }

    /** The text holds another at some place. No character is special, and ignoring case keeps accents apart. */
    record Text(Place place, String text, boolean ignoreCase) implements Condition {
        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(ConditionVisitor<R> visitor) {
            return visitor.visitText(this);
        }
    }

    /** The whole text is these parts in order, with any run of characters between each two. Case counts. */
    record Wildcard(List<String> parts) implements Condition {
        /** Copies the parts. */
        public Wildcard {
            parts = List.copyOf(parts);
            if (parts.size() < 2) {
                throw new IllegalArgumentException("A wildcard stands between two parts, which may be empty.");
            }
        }

        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(ConditionVisitor<R> visitor) {
            return visitor.visitWildcard(this);
        }
    }

    /**
     * A regular expression is found somewhere in the text.
     *
     * @param pattern in the syntax that RE2 and PostgreSQL share
     * @param ignoreCase whether letters match in either case
     * @param dotAll whether a dot matches a line break too
     * @param multiline whether {@code ^} and {@code $} match at each line, not only at the ends of the text
     */
    record Regex(String pattern, boolean ignoreCase, boolean dotAll, boolean multiline) implements Condition {
        /** Checks the pattern's syntax. */
        public Regex {
            RegexParser.parse(pattern, ignoreCase, dotAll, multiline);
        }

        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(ConditionVisitor<R> visitor) {
            return visitor.visitRegex(this);
        }
    }

    /** The text of an integer, an address, a network or a JSON map meets a condition on text. */
    record AsText(TextForm form, Condition condition) implements Condition {
        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(ConditionVisitor<R> visitor) {
            return visitor.visitAsText(this);
        }
    }

    /** The address lies from {@code first} to {@code last}, which share a family. Prefix lengths play no part. */
    record AddressBetween(Cidr first, Cidr last) implements Condition {
        /** Drops the prefix lengths. */
        public AddressBetween {
            if (first.family() != last.family()) {
                throw new IllegalArgumentException(first + " and " + last + " are not of one family.");
            }
            first = first.address();
            last = last.address();
        }

        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(ConditionVisitor<R> visitor) {
            return visitor.visitAddressBetween(this);
        }
    }

    /** The prefix length lies from {@code shortest} to {@code longest}, in either family. */
    record PrefixBetween(int shortest, int longest) implements Condition {
        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(ConditionVisitor<R> visitor) {
            return visitor.visitPrefixBetween(this);
        }
    }

    /** The value's block stands in a relation to this one, and is of its family. */
    record Block(Nesting nesting, Cidr block) implements Condition {
        /** Clears the host bits. */
        public Block {
            block = block.block();
        }

        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(ConditionVisitor<R> visitor) {
            return visitor.visitBlock(this);
        }
    }

    /** A map holds a value of this JSON type at the key, and that value meets the condition. */
    record AtKey(String key, JsonType type, Condition condition) implements Condition {
        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(ConditionVisitor<R> visitor) {
            return visitor.visitAtKey(this);
        }
    }

    /** A map is null, lacks the key, or holds null there. */
    record NoValueAt(String key) implements Condition {
        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(ConditionVisitor<R> visitor) {
            return visitor.visitNoValueAt(this);
        }
    }

    /** The side of an operand on which a value lies. */
    enum Comparison {
        /** Greater. */
        GT,
        /** Greater or equal. */
        GTE,
        /** Less. */
        LT,
        /** Less or equal. */
        LTE;

        /** Returns its symbol in mathematics and in SQL, such as {@code >=}. */
        @Experimental
        public String symbol() {
            return switch (this) {
                case GT -> ">";
                case GTE -> ">=";
                case LT -> "<";
                case LTE -> "<=";
            };
        }

        /** Returns the lookup that a field must offer for it. */
        @Experimental
        public Lookup lookup() {
            return switch (this) {
                case GT -> Lookup.GT;
                case GTE -> Lookup.GTE;
                case LT -> Lookup.LT;
                case LTE -> Lookup.LTE;
            };
        }

        /** Tells whether it holds, given the sign of the value compared with the operand. */
        public boolean holds(int sign) {
            return switch (this) {
                case GT -> sign > 0;
                case GTE -> sign >= 0;
                case LT -> sign < 0;
                case LTE -> sign <= 0;
            };
        }

        /**
         * Returns the comparison to use when the operand cannot be stored and is replaced by the nearest value that can.
         * For a column of integers, {@code < 2.5} becomes {@code <= 2}.
         *
         * @param side the sign of the operand compared with the nearest value
         */
        @Internal
        public Comparison forNearest(int side) {
            boolean greater = this == GT || this == GTE;
            if (side == 0) {
                return this;
            } else if (side > 0) {
                return greater ? GT : LTE;
            }
            return greater ? GTE : LT;
        }
    }

    /** Where one text stands in another. */
    enum Place {
        /** It is all of it. */
        WHOLE,
        /** At its start. */
        START,
        /** At its end. */
        END,
        /** Anywhere. */
        ANYWHERE
    }

    /** A way to write a value as text. */
    enum TextForm {
        /** Plain decimal digits, {@code address/length}, or serialized JSON. */
        WHOLE,
        /** An address without its length. */
        ADDRESS
    }

    /** How a value's block relates to the operand's. */
    enum Nesting {
        /** It lies inside the operand and is smaller. */
        INSIDE,
        /** It lies inside the operand, or is the same. */
        INSIDE_OR_SAME,
        /** It is the same. */
        SAME,
        /** It covers the operand, or is the same. */
        COVERS_OR_SAME,
        /** It covers the operand and is larger. */
        COVERS
    }

    /** The type of a value in a JSON map. */
    enum JsonType {
        /** Text, with {@code String} operands. A date is its {@code YYYY-MM-DD}. */
        TEXT,
        /** A number, with {@code BigDecimal} operands. */
        NUMBER,
        /** True or false. */
        BOOLEAN,
        /** A stored null, with the condition {@link IsNull}. */
        NULL
    }
}
