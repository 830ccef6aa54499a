package dev.filterable.jpa.internal.mapping;

import java.util.regex.Pattern;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;

/**
 * The SQL by which Hibernate reads an attribute: a column, a {@code @Formula} or a {@code @ColumnTransformer}.
 *
 * @param sql the expression, with {@code t} as the alias of the table
 */
record ReadExpression(String sql, String table, boolean isComputed) {
    /** "not(a)" looks like a call, but binds more loosely than a comparison. */
    private static final Pattern CALL_OR_GROUP = Pattern.compile("(?i)(?!not\\b)[\\w.]*\\s*\\(\\)");

    static ReadExpression of(BasicValuedModelPart part) {
        String column = "t." + part.getSelectionExpression();
        String template = part.isFormula() ? part.getSelectionExpression() : part.getCustomReadExpression();
        // Hibernate 6 and 7 mark the place of the alias differently.
        String sql = template == null
                ? column
                : template.replace("$PlaceHolder$", "t").replace("{@}", "t").strip();
        return new ReadExpression(sql, part.getContainingTableExpression(), part.isFormula() || !sql.equals(column));
    }

    /** Returns a statement that has the expression as its only column, and no rows. */
    String emptySelect() {
        return "select " + sql + " from " + table + " t where 1 = 0";
    }

    /** Tells whether the whole expression is one function call, or stands in one pair of parentheses. */
    boolean isEnclosed() {
        return CALL_OR_GROUP.matcher(SqlText.topLevel(sql)).matches();
    }
}
