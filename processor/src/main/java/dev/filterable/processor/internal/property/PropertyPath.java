package dev.filterable.processor.internal.property;

import dev.filterable.annotation.FilterSecret;
import dev.filterable.internal.util.Names;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.model.MemberNames;
import dev.filterable.processor.internal.report.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A property that may become a member, with the embedded objects that lead to it.
 *
 * @param outer the embedded object that it lies in, if it does
 * @param label what messages call it, such as {@code Customer.address.city}
 * @param hiddenByOuter whether a Jackson annotation on an embedded member around it, or on its parameter in a Kotlin
 *     constructor, hides it
 * @param shown the entity's attribute, if it is a DTO's own property
 */
public record PropertyPath(
        @Nullable PropertyPath outer,
        Property property,
        String label,
        boolean hiddenByOuter,
        @Nullable EntityAttribute shown) {

    /** Returns the annotations that say how JPA stores it. For a DTO's property, they are those of the entity's attribute. */
    public AnnotationIndex mapping() {
        return shown == null ? property.annotations() : shown.annotations();
    }

    /** Tells whether its author asked for it, if it is of a kind that is left out by default. */
    public boolean takesExtendedTypes(EntityContext context) {
        return property.settings() != null || context.takesExtendedTypes();
    }

    /** Returns the properties that lead to it from a row, itself last. */
    public List<Property> path() {
        List<Property> path = outer == null ? new ArrayList<>() : outer.path();
        path.add(property);
        return path;
    }

    /** Returns the nearest {@code @FilterField} that writes a setting: its own, or that of an object around it. */
    public @Nullable AnnotationUse settingsWith(String setting) {
        AnnotationUse settings = property.settings();
        if (settings != null && settings.has(setting)) {
            return settings;
        }
        return outer == null ? null : outer.settingsWith(setting);
    }

    public boolean isSet(String setting, boolean value) {
        AnnotationUse settings = settingsWith(setting);
        return settings != null && settings.isTrue(setting) == value;
    }

    public boolean isAnnotated() {
        return property.settings() != null || (outer != null && outer.isAnnotated());
    }

    public boolean isSecret() {
        return property.annotations().has(FilterSecret.class) || (outer != null && outer.isSecret());
    }

    public boolean isDeclaredId() {
        return property.isDeclaredId() || (shown != null && shown.isKey()) || (outer != null && outer.isDeclaredId());
    }

    public MemberNames names() {
        AnnotationUse settings = property.settings();
        AnnotationUse json = property.jsonName();
        String chosen = settings == null ? "" : settings.text("name");
        boolean fromJson = chosen.isEmpty() && json != null;
        boolean fromProperty = chosen.isEmpty() && json == null;
        if (chosen.isEmpty()) {
            chosen = json != null ? json.text("value") : MemberNames.snakeCase(property.name());
        }
        List<String> aliases = settings == null ? List.of() : settings.texts("aliases");
        String camel = fromJson ? chosen : Names.camelCase(chosen);
        String java = fromProperty ? Names.javaName(chosen, camel, property.name()) : camel;
        if (outer == null) {
            String attribute = shown == null ? property.attribute() : shown.path();
            return new MemberNames(chosen, camel, java, aliases, property.name(), attribute);
        }
        MemberNames prefix = outer.names();
        String wire = prefix.wire() + "_" + chosen;
        return new MemberNames(
                wire,
                Names.camelCase(wire),
                Names.camelCase(prefix.java() + "_" + java),
                aliases.stream().map(alias -> prefix.wire() + "_" + alias).toList(),
                prefix.property() + "." + property.name(),
                prefix.attribute() + "." + property.attribute());
    }

    public Site site() {
        return Site.of(property.element());
    }

    /** Returns the place where its wire name is decided. */
    public Site nameSite() {
        AnnotationUse settings = property.settings();
        if (settings != null && settings.has("name")) {
            return settings.site("name");
        }
        AnnotationUse json = property.jsonName();
        return json == null ? site() : json.site("value");
    }
}
