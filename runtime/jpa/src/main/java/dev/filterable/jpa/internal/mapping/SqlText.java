package dev.filterable.jpa.internal.mapping;

/** Reads the SQL that an application wrote into its mapping. */
final class SqlText {
    private SqlText() {}

    /** Returns the SQL with a space in place of each literal, and with nothing left inside any parentheses. */
    static String topLevel(String sql) {
        StringBuilder top = new StringBuilder();
        int depth = 0;
        boolean inLiteral = false;
        for (int i = 0; i < sql.length(); i++) {
            char c = sql.charAt(i);
            if (c == '\'') {
                inLiteral = !inLiteral;
                top.append(depth == 0 ? " " : "");
            } else if (!inLiteral) {
                depth -= c == ')' ? 1 : 0;
                top.append(depth == 0 ? String.valueOf(c) : "");
                depth += c == '(' ? 1 : 0;
            }
        }
        return top.toString();
    }
}
