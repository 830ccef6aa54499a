package dev.filterable.tck.internal.rules;

/** What a rule needs of a collection, which tells why an any-data run did not reach it. */
public enum Need {
    ANY("rows that tell a right answer from a wrong one"),
    TEXT("a text field"),
    ENUM("a choice field"),
    INTEGER("an integer field"),
    NUMBER("a number field"),
    BOOLEAN("a boolean field"),
    UUID("a UUID field"),
    DATE("a date field"),
    INSTANT("a timestamp field"),
    IP("an IP address or network field"),
    JSON("a JSON field"),
    CUSTOM("a custom field"),
    RELATION("a relation"),
    MANY("a to-many relation"),
    /** Rows do not show a secret field, so the user must name one. */
    SECRET("a secret field"),
    /** Rows never show enough to check the rule. */
    FIXTURE("known data");

    private final String description;

    Need(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
