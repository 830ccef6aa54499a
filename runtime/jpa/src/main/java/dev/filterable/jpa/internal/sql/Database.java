package dev.filterable.jpa.internal.sql;

import dev.filterable.Condition.JsonType;
import dev.filterable.Condition.Place;
import dev.filterable.internal.regex.RegexNode;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One database's SQL. Every test on text is exact, whatever the collation of its subject. */
public sealed interface Database permits H2, MariaDb, Postgres {

    /** Returns the operand, or its stand-in if no column here could hold it. */
    Nearest nearest(Object operand);

    /** Returns a number or a JSON document as text. */
    Sql asText(Sql value);

    /** Returns a text in a form that compares and sorts by code point. */
    Sql byCodePoint(Sql text);

    /** Tests that a column equals one of the texts, in a way that its index can serve. */
    Sql columnIn(Sql column, List<String> values);

    /** Tests that a text equals one of the texts. */
    default Sql textIn(Sql text, List<String> values) {
        List<Sql> operands =
                values.stream().map(value -> byCodePoint(Sql.of("?", value))).toList();
        return Sql.of("? in (?)", byCodePoint(text), Sql.joined(", ", operands));
    }

    /** Tests that a text holds another at its start, at its end or anywhere. */
    Sql holds(Sql text, Place place, String sought);

    /** Returns a test that an index on the column can serve, and that holds at least where it starts with the text. */
    @Nullable
    Sql prefixHint(Sql column, String prefix);

    /** Tests that a text is these parts with anything between them. */
    Sql wildcard(Sql text, List<String> parts);

    /** Tests that a regular expression is found in a text. */
    Sql regex(Sql text, RegexNode pattern);

    /** Returns a text with the table's characters replaced. Others may change their case. */
    Sql folded(Sql text, CaseTable table);

    /** Returns a text in lower case, for an order. */
    Sql lowerCase(Sql text);

    /** Returns a JSON map's value at a key if it has the type, and else null. A boolean is the text true or false. */
    Sql jsonValue(Sql map, String key, JsonType type);

    /** Tests that a JSON map holds null at a key. The answer is unknown where it lacks the key. */
    Sql jsonIsNull(Sql map, String key);

    /** Tells whether a list can be bound as one array, for {@code = any(?)}. */
    boolean bindsArrays();

    /** Returns what a failed statement says about the request, or null if the request is not at fault. */
    @Nullable
    Refusal explain(SQLException failure);

    /** Returns the refusal for a statement that ran out of time. */
    static Refusal timedOut() {
        return Refusal.tooExpensive("it takes longer than the server allows. Narrow it");
    }

    /** Returns the refusal for a statement that is past one of the database's own limits. */
    static Refusal tooComplex() {
        return Refusal.tooExpensive("it is too complex. Use fewer tests, or a simpler regular expression");
    }
}
