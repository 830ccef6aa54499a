package dev.filterable;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates {@code <Name>Filters} beside this type, with typed field constants, a schema, {@code parse} and
 * {@code validate}, and one OpenAPI document for each dialect.
 *
 * <pre>{@code
 * @Filterable(lookups = {Lookup.EXACT, Lookup.ICONTAINS, Lookup.GTE})
 * public record Book(long id, String title, Integer pageCount) {}
 * }</pre>
 */
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Filterable {
    /**
     * The JPA entity that this DTO shows. Callers can then filter and order by the DTO's members and by nothing else.
     * Each member maps to the entity's attribute of the same name, or to its {@code @FilterField(path)}. The entity needs
     * no annotation of ours and no getters.
     *
     * <pre>{@code
     * @Filterable(entity = Pet.class)
     * record PetDto(long id, String name, @FilterField(path = "owner.lastName") String ownerName) {}
     * }</pre>
     */
    @Experimental
    Class<?> entity() default void.class;

    /**
     * Whether the members that are left out by default are exposed too, such as those of the type {@code java.util.Date}
     * and mapped fields with no getter. The compiler option {@code -Afilterable.extendedTypes=true} sets this for every
     * type, and {@code @FilterField} does so for one member. It is always set for a DTO.
     */
    @Experimental
    boolean extendedTypes() default false;

    /** What the fields offer, as far as their types allow. Left out, it is all but regular expressions. */
    Lookup[] lookups() default {};

    /** Whether the fields offer regular expressions too, without the other lookups having to be named. */
    boolean regex() default false;

    /** The dialects that get an OpenAPI document. */
    Dialect[] dialects() default {Dialect.AWX, Dialect.NAUTOBOT, Dialect.MANAGEIQ, Dialect.CONCRETE, Dialect.BLUECAT};

    /**
     * The {@linkplain QueryDialect#id names} of further dialects that get an OpenAPI document, such as {@code "rsql"}. The
     * dialect's jar must be on the annotation processor path.
     */
    @Experimental
    String[] namedDialects() default {};

    /** Whether only the members that carry {@code @FilterField}, and the key, are exposed. */
    boolean annotatedOnly() default false;

    /** Short names for paths, for Nautobot, whose names never cross a relation. */
    Shortcut[] shortcuts() default {};

    /** Query parameters that the application reads itself, and that every dialect therefore lets through. */
    String[] ownParameters() default {};

    /** Converters for the application's own value types, applied to each member of such a type. */
    Class<? extends ValueConverter<?, ?>>[] converters() default {};

    /** A short name for a path. */
    @Documented
    @Target({})
    @Retention(RetentionPolicy.RUNTIME)
    @interface Shortcut {
        /** The name that requests use, such as {@code region}. */
        String name();

        /** Wire names joined by dots, such as {@code site.region}. */
        String path();
    }
}
