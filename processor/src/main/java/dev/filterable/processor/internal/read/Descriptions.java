package dev.filterable.processor.internal.read;

import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** Finds what the API documents say of a type or a member. */
final class Descriptions {
    private final Compilation compilation;
    private final Map<Element, Javadoc> ofRecords = new HashMap<>();

    Descriptions(Compilation compilation) {
        this.compilation = compilation;
    }

    String of(Element element) {
        return javadocOf(element).description();
    }

    String of(Property property) {
        Annotated settings = property.settings();
        if (settings != null && settings.has("description")) {
            return settings.text("description");
        }
        for (Element declaration : property.declarations()) {
            Element owner = Mirrors.ownerOf(declaration);
            String description = owner.getKind() == ElementKind.RECORD && declaration.getKind() == ElementKind.FIELD
                    ? ofRecords.computeIfAbsent(owner, this::javadocOf).parameter(property.name())
                    : of(declaration);
            if (!description.isEmpty()) {
                return description;
            }
        }
        return "";
    }

    private Javadoc javadocOf(Element element) {
        return Javadoc.parse(compilation.elements().getDocComment(element));
    }
}
