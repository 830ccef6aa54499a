package dev.filterable.annotation;

import dev.filterable.CustomField;
import dev.filterable.Experimental;
import dev.filterable.Lookup;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Exposes a field, getter or record component, and overrides what the processor would assume about it. */
@Documented
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
@Retention(RetentionPolicy.CLASS)
public @interface FilterField {
    /** The wire name in snake_case, which BlueCat spells in camelCase. Left out, it follows the Java name. */
    String name() default "";

    /**
     * For a member of a DTO, the entity's attribute that it shows. Dots lead through relations and embedded objects, as in
     * {@code owner.lastName}. Left out, it is the attribute with the member's own name.
     */
    @Experimental
    String path() default "";

    /** Further names for the same member. */
    String[] aliases() default {};

    /** The description in OpenAPI. Left out, it comes from the Javadoc. */
    String description() default "";

    /** What this member offers, in place of the type's list. {@code lookups = {}} offers nothing. */
    Lookup[] lookups() default {};

    /** Whether requests may order by it. */
    boolean sortable() default true;

    /**
     * Whether rows in a list envelope show it. Left out, they do, unless it is a to-many relation that JPA maps
     * from the other side, since those can be huge.
     */
    boolean rendered() default true;

    /** Whether it identifies a row and breaks ties. Left out, the key is JPA's {@code @Id}, or else {@code id}. */
    boolean key() default false;

    /** Whether it is the UUID by which requests name a related row. Left out, that is a UUID key or {@code uid}. */
    boolean uuidKey() default false;

    /** Whether it is the text, such as a slug, by which Nautobot requests name a related row. */
    boolean naturalKey() default false;

    /** Whether a free-text search looks in it. */
    boolean search() default false;

    /** Whether it is the time of the last change, which Concrete's timestamp window bounds. */
    boolean modificationTime() default false;

    /** Whether this enum's constants are declared from the lowest rank to the highest, for {@code atleast}. */
    boolean ranked() default false;

    /**
     * Whether this enum is compared and sorted in the order of its constants. Left out, its wire values are compared and
     * sorted alphabetically.
     */
    @Experimental
    boolean declaredOrder() default false;

    /**
     * Whether a value that is not one of this enum's choices is a 400 that lists them, in every dialect. Left out, some
     * dialects answer with no rows.
     */
    @Experimental
    boolean strictChoices() default false;

    /**
     * Whether a bare date stands for that whole day on this timestamp, in every dialect. Then {@code created=2024-01-10}
     * finds all rows of that day, and {@code created__lte=2024-01-10} includes them. Left out, most dialects read a bare
     * date as midnight.
     */
    @Experimental
    boolean wholeDays() default false;

    /** The time zone in which the {@link #wholeDays} start and end, such as {@code "Europe/Paris"}. */
    @Experimental
    String dayZone() default "UTC";

    /** Whether this relation to the same type makes it a tree, so that naming a row names its descendants too. */
    boolean treeParent() default false;

    /** Whether it is derived rather than stored: a virtual attribute, in ManageIQ's words. */
    boolean computed() default false;

    /** Whether it holds a host's address. For {@code String}, {@code Cidr} and {@code IPAddress} members. */
    boolean address() default false;

    /** Whether it holds a network. For {@code String}, {@code Cidr} and {@code IPAddress} members. */
    boolean network() default false;

    /**
     * Whether a map is filtered and shown as a collection of entries with the fields {@code key} and {@code value}. Left
     * out, a map from text to text, numbers or booleans is a map of custom fields, and any other map of values has entries.
     */
    @Experimental
    boolean entries() default false;

    /** The declared keys of a map of custom fields. More can be supplied at run time. */
    Custom[] customFields() default {};

    /** One declared key of a map of custom fields. */
    @Documented
    @Target({})
    @Retention(RetentionPolicy.CLASS)
    @interface Custom {
        /** The key in the map. */
        String name();

        /** How its values are read. */
        CustomField.Type type() default CustomField.Type.TEXT;

        /** The options of a select. */
        String[] options() default {};
    }
}
