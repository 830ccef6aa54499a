package dev.filterable.processor.internal.report;

import java.util.Locale;

/** Every compile error, each with its cause and its mend. {@code docs/compile-errors.md} lists the tags. */
public enum Mistake {
    NOT_A_ROW_TYPE("WrongTarget", "%s is an enum or an annotation, which has no rows. Remove @Filterable."),
    PRIVATE_TYPE(
            "PrivateType",
            "%s is private, or lies in a private type, so generated code cannot name it. Remove 'private'."),
    GENERIC_TYPE(
            "GenericType",
            "%s has type parameters, so the types of its members are unknown. Move @Filterable to a subclass that"
                    + " fixes them, or make the class static if it only lies in a generic one."),
    NO_MEMBERS(
            "NoMembers",
            "%s has no member that requests could name. Give a field of a supported type a getter, or mark a member"
                    + " @FilterField. To expose an entity's fields with no getters, set extendedTypes = true."),
    CLASS_NAME_TAKEN(
            "ClassNameTaken",
            "%s needs the class %s, which exists already. Rename one of the two, or clean the build if that"
                    + " class is left from an earlier one."),
    UNRESOLVED(
            "Unresolved",
            "%s uses %s, which does not exist. Correct its name or import, add its dependency, or add the processor"
                    + " that generates it."),
    MISSING_FILTERS(
            "MissingFilters",
            "%s leads to %s, which was compiled without this processor, so %s does not exist. Add the processor to"
                    + " that build, or mark the member @FilterIgnore."),
    NOT_FILTERABLE(
            "MissingAnnotation",
            "@%s has no effect, because %s is not @Filterable. Annotate the type, or remove this annotation."),
    NOT_A_PROPERTY(
            "Misplaced",
            "@%s on %s has no effect: it belongs on an instance field, a record component, or an instance method that"
                    + " takes nothing and returns a value. Move it there."),
    NOT_A_CONSTANT(
            "Misplaced", "@FilterValue on %s has no effect: it belongs on an enum constant. Use @FilterField(name)."),
    CONFLICTING_ANNOTATIONS("Conflict", "%s is marked both @%s and @%s. Remove one."),
    REPEATED_ANNOTATION("Conflict", "%s has a different @FilterField on its field and on its getter. Keep one."),
    ADDRESS_AND_NETWORK("Conflict", "%s is marked both as an address and as a network. Remove one."),
    UNREADABLE(
            "Unreadable",
            "Generated code cannot read %s. Give it a getter that is visible from the package of %s and throws no"
                    + " checked exception. If it is a field in another module, you can also open its package."),
    UNSUPPORTED_TYPE(
            "UnsupportedType",
            "%s has the type %s, which cannot be filtered. Mark that type @Filterable to make a relation, name a"
                    + " ValueConverter for it in @Filterable(converters), or remove the annotation."),
    INVISIBLE_TYPE("UnsupportedType", "%s has the type %s, which generated code cannot name. Make that type public."),
    CREDENTIAL(
            "Credential",
            "%s is named like a credential, and filters would let callers guess its value. Mark it @FilterSecret or"
                    + " @FilterIgnore, or @FilterField if it is safe to expose."),
    IMPOSSIBLE_LOOKUP("ImpossibleLookup", "%s cannot offer %s, because it is %s. Choose among %s."),
    WRONG_SETTING("WrongSetting", "%s cannot have '%s', which is for %s. Remove the setting."),
    UNKNOWN_ZONE(
            "WrongSetting",
            "%s has the dayZone '%s', which is not a time zone. Write an id such as Europe/Paris, or an offset such"
                    + " as +02:00."),
    REPEATED_SETTING("RepeatedSetting", "%s has '%s', but so has %s, and a type has only one. Remove it from one."),
    BAD_NAME("BadName", "%s has the wire name '%s', which %s. %s"),
    DUPLICATE_NAME("DuplicateName", "%s has the wire name '%s'%s, but so has %s. Rename one of the two."),
    DUPLICATE_CAMEL_CASE_NAME("DuplicateName", "%s"),
    DUPLICATE_ENUM_VALUE("EnumValue", "%s has the wire value '%s', but so has %s. Change one with @FilterValue."),
    EMPTY_ENUM_VALUE("EnumValue", "%s has an empty wire value, which no request can spell. Set one with @FilterValue."),
    UNREADABLE_ENUM_VALUE(
            "EnumValue",
            "Generated code cannot read the @JsonValue of %s, which %s needs. Give it a public getter, or put"
                    + " @FilterValue on every constant."),
    PARTIAL_ENUM_VALUES(
            "EnumValue",
            "%s takes its wire value from @JsonValue, while other constants have @FilterValue. Put @FilterValue on"
                    + " every constant, or on none."),
    NOT_AN_ENTITY(
            "Entity",
            "%s names %s as its entity, but that is not an entity class that generated code can name. Name the @Entity"
                    + " class that the DTO shows, and make it visible from the DTO's package."),
    OTHER_ENTITY(
            "Entity",
            "%1$s holds %2$s, which is @Filterable but is not declared as a DTO of %3$s. Give it"
                    + " @Filterable(entity = %3$s.class), or remove its annotation."),
    NO_ATTRIBUTE("Attribute", "%s stands for the attribute '%s', but %s"),
    WRONG_ATTRIBUTE_TYPE(
            "AttributeType",
            "%s has the type %s, but '%s' has the type %s, so filters would not match what the DTO shows. %s, or mark"
                    + " it @FilterIgnore."),
    PRIMITIVE_FOR_NULLABLE(
            "AttributeType",
            "%s is a primitive, but '%s' can be null. Give the member the type %s, or declare in the entity that the"
                    + " value is never null."),
    DTO_HOLDS_ENTITY(
            "AttributeType",
            "%s holds the entities of '%s' themselves, which would expose all of their attributes. Give the member the"
                    + " type of a nested DTO, or extend the path to one value with @FilterField(path)."),
    EMBEDDABLE_WITH_RELATION(
            "AttributeType",
            "%s holds the embeddable %s, whose '%s' is a relation or a collection that only an entity can load. Give the"
                    + " member the type of a nested DTO."),
    DTO_CYCLE(
            "DtoCycle",
            "%s holds %s, which leads back to a DTO around it, so the nesting would never end. Use a smaller DTO"
                    + " here, or mark the reference back @JsonIgnore. Only a DTO with its own @Filterable may hold itself, in one member."),
    BAD_CUSTOM_FIELD("CustomField", "The custom field '%s' of %s %s."),
    BAD_SHORTCUT("Shortcut", "The shortcut '%s' of %s has the path '%s', but %s"),
    BAD_CONVERTER("Converter", "%s cannot be a converter, because %s."),
    BAD_FILTER_METHOD(
            "Method",
            "%s cannot be a filter, because %s. Declare it as 'static Filter<%s> %s(V value)', with V a supported"
                    + " type."),
    BAD_ROLE_METHOD("Role", "%s cannot be a role, because %s. Declare it as 'static Filter<%s> %s(String caller)'."),
    BAD_ROLE_NAME("Role", "%s names the role '%s', which is blank or taken. Give each role a name of its own."),
    UNKNOWN_DIALECT(
            "Dialect",
            "%s names a dialect that the processor cannot load. %s The jar must be on the annotation processor path."),
    BAD_OPTION("Option", "The option -A%s has the value '%s'. Set it to %s."),
    CANNOT_WRITE("CannotWrite", "The output for %s could not be written: %s. Check the build's output folders."),
    CRASH("Crash", "The processor failed on %s. This is a bug in Filterable; please report it with this trace:%n%s");

    private final String tag;
    private final String template;

    Mistake(String tag, String template) {
        this.tag = "Filterable" + tag;
        this.template = template;
    }

    public String tag() {
        return tag;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The template is the constant's own.
    public String message(Object... arguments) {
        return "[" + tag + "] " + String.format(Locale.ROOT, template, arguments);
    }
}
