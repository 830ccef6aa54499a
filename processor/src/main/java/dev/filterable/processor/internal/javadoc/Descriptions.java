package dev.filterable.processor.internal.javadoc;

import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.Compilation;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.property.Property;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** Finds what the API documents say of a type or a member. */
public final class Descriptions {
    private final Compilation compilation;
    private final Map<Element, Javadoc> ofRecords = new HashMap<>();

    public Descriptions(Compilation compilation) {
        this.compilation = compilation;
    }

    public String of(Element element) {
        return javadocOf(element).description();
    }

    public String of(Property property) {
        AnnotationUse settings = property.settings();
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
