package dev.filterable.processor.internal.property;

import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Hierarchy;
import dev.filterable.processor.internal.compiler.Mirrors;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.Types;

/**
 * The getters of a type that an annotation hides and that belong to no field, such as a {@code @JsonIgnore getHash()}
 * that returns the field {@code pw}. It goes by signatures, because a class file shows no bodies.
 */
public final class HiddenGetters {
    private final Types types;
    private final List<Property> fields;
    private final List<Property> hidden = new ArrayList<>();

    public HiddenGetters(EntityContext context, DeclaredType owner) {
        this(context, new PropertyFinder(context, owner));
    }

    private HiddenGetters(EntityContext context, PropertyFinder finder) {
        this(context, finder, finder.find());
    }

    HiddenGetters(EntityContext context, PropertyFinder finder, List<Property> properties) {
        this.types = context.compilation().types();
        this.fields = properties.stream().filter(Property::hasField).toList();
        for (Element member : finder.hierarchy().members()) {
            if (Hierarchy.isGetter(member) && !belongsToField(member)) {
                String method = member.getSimpleName().toString();
                String name = PropertyFinder.propertyName((ExecutableElement) member);
                Property getter = finder.property(name, List.of(), List.of(method));
                // Jackson's lists of names say nothing of a method such as toString().
                boolean mayBeHidden =
                        !name.equals(method) || !member.getAnnotationMirrors().isEmpty();
                if (mayBeHidden && getter.isHiddenOnPurpose()) {
                    hidden.add(getter);
                }
            }
        }
    }

    private boolean belongsToField(Element getter) {
        return fields.stream().anyMatch(field -> field.getters().contains(getter));
    }

    /** Tells whether one of them could be the way to a field that has no getter of its own. */
    public boolean mayReturn(Property field) {
        return hidden.stream().anyMatch(getter -> isNamedAfter(getter, field) || couldReturn(getter, field));
    }

    private static boolean isNamedAfter(Property getter, Property field) {
        return getter.name().equalsIgnoreCase(OptInProperties.plainNameOf(field));
    }

    private boolean couldReturn(Property getter, Property field) {
        boolean meantToShow = field.isDeclaredId() || field.annotations().jackson("JsonProperty") != null;
        boolean inReach = !field.element().getModifiers().contains(Modifier.PRIVATE)
                || getter.getters().stream()
                        .anyMatch(method -> Mirrors.ownerOf(method).equals(Mirrors.ownerOf(field.element())));
        return !meantToShow
                && inReach
                && fields.stream().noneMatch(other -> isNamedAfter(getter, other))
                && types.isAssignable(Mirrors.boxed(types, field.type()), Mirrors.boxed(types, getter.type()));
    }
}
