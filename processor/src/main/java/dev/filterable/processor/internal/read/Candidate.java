package dev.filterable.processor.internal.read;

import dev.filterable.annotation.FilterSecret;
import dev.filterable.internal.util.Names;
import dev.filterable.processor.internal.model.MemberNames;
import dev.filterable.processor.internal.report.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A property that may become a member.
 *
 * @param outer the embedded object that it lies in, if it does
 * @param label what messages call it, such as {@code Customer.address.city}
 * @param hiddenByOuter whether a Jackson annotation on an embedded member around it hides it
 */
record Candidate(@Nullable Candidate outer, Property property, String label, boolean hiddenByOuter) {
    /** Returns the properties that lead to it from a row, itself last. */
    List<Property> path() {
        List<Property> path = outer == null ? new ArrayList<>() : outer.path();
        path.add(property);
        return path;
    }

    /** Returns the nearest {@code @FilterField} that writes a setting: its own, or that of an object around it. */
    @Nullable
    Annotated settingsWith(String setting) {
        Annotated settings = property.settings();
        if (settings != null && settings.has(setting)) {
            return settings;
        }
        return outer == null ? null : outer.settingsWith(setting);
    }

    boolean isSet(String setting, boolean value) {
        Annotated settings = settingsWith(setting);
        return settings != null && settings.isTrue(setting) == value;
    }

    boolean isAnnotated() {
        return property.settings() != null || (outer != null && outer.isAnnotated());
    }

    boolean isSecret() {
        return property.annotations().has(FilterSecret.class) || (outer != null && outer.isSecret());
    }

    boolean isDeclaredId() {
        return property.isDeclaredId() || (outer != null && outer.isDeclaredId());
    }

    MemberNames names() {
        Annotated settings = property.settings();
        Annotated json = property.jsonName();
        String chosen = settings == null ? "" : settings.text("name");
        boolean fromJson = chosen.isEmpty() && json != null;
        if (chosen.isEmpty()) {
            chosen = json != null ? json.text("value") : MemberNames.snakeCase(property.name());
        }
        List<String> aliases = settings == null ? List.of() : settings.texts("aliases");
        if (outer == null) {
            return new MemberNames(chosen, fromJson ? chosen : Names.camelCase(chosen), aliases, property.name());
        }
        MemberNames prefix = outer.names();
        String wire = prefix.wire() + "_" + chosen;
        return new MemberNames(
                wire,
                Names.camelCase(wire),
                aliases.stream().map(alias -> prefix.wire() + "_" + alias).toList(),
                prefix.attribute() + "." + property.name());
    }

    Site site() {
        return Site.of(property.element());
    }

    /** Returns the place where its wire name is decided. */
    Site nameSite() {
        Annotated settings = property.settings();
        if (settings != null && settings.has("name")) {
            return settings.site("name");
        }
        Annotated json = property.jsonName();
        return json == null ? site() : json.site("value");
    }
}
