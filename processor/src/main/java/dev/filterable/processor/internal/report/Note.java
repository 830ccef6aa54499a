package dev.filterable.processor.internal.report;

import java.util.Locale;

/**
 * Everything that the processor points out without failing the build. These are notes and never warnings, so that
 * builds with {@code -Werror} keep compiling. {@code docs/compile-errors.md} lists the tags.
 */
public enum Note {
    SENSITIVE(
            "Sensitive",
            "%s is named like %s. Lists show its value, and filters let callers guess it. Mark it @FilterSecret or"
                    + " @FilterIgnore, or @FilterField if it is safe to expose."),
    MASKED_BY_GETTER(
            "Masked",
            "%s is read through %s(), which does more than return the field. Database filters and sorting use the"
                    + " stored value, so callers could guess what the getter hides. Mark it @FilterSecret or"
                    + " @FilterIgnore, or @FilterField if the stored value is safe to expose."),
    MASKED_BY_JACKSON(
            "Masked",
            "%s is written through %s, which may hide part of its value. Lists and filters do not apply that"
                    + " annotation, and use the whole value. Mark it @FilterSecret or @FilterIgnore, or @FilterField if"
                    + " the whole value is safe to expose."),
    MASKED_IN_ENTITY(
            "Masked",
            "%s stands for a stored value, but %s.%s() does more than return that value. Filters, sorting and the"
                    + " DTOs that are selected from the database bypass the getter. Mark the member @FilterIgnore and use"
                    + " your own mapper, or mark it @FilterField if the stored value is safe to expose. A path alone does not"
                    + " count for that, so set another element beside it, such as the description."),
    NEEDS_MAPPER(
            "NeedsMapper",
            "%s cannot be selected from the database, because %s. Its filters work, but list it with a mapper of your"
                    + " own that makes it from the entity %s."),
    HIDDEN_SHORTCUT(
            "HiddenShortcut",
            "The shortcut '%s' of %s uses '%s', which @JsonIgnoreProperties or @JsonIncludeProperties hides"
                    + " on that path, so requests cannot use the shortcut. Remove it, or change that annotation."),
    LEFT_OUT(
            "LeftOut",
            "%s has members that requests cannot name and that rows do not show.%s\nTo accept this, mark them"
                    + " @FilterIgnore, or compile with -Afilterable.leftOutNotes=false."),
    HIDDEN_ON_PRIVATE_FIELD(
            "PrivateAnnotation",
            "%s is hidden only by @%s on a private field of the compiled class %s. Gradle does not recompile other"
                    + " projects when a private field changes, so an earlier build's %s may still expose it. Put the"
                    + " annotation on %s() instead.");

    private final String tag;
    private final String template;

    Note(String tag, String template) {
        this.tag = "Filterable" + tag;
        this.template = template;
    }

    public String tag() {
        return tag;
    }

    /** Whether a class comes from a class file depends on what was built before, and must not decide if a build passes. */
    boolean failsStrictBuilds() {
        return this != HIDDEN_ON_PRIVATE_FIELD && this != NEEDS_MAPPER && this != LEFT_OUT;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The template is the constant's own.
    String message(Object... arguments) {
        return "[" + tag + "] " + String.format(Locale.ROOT, template, arguments);
    }
}
