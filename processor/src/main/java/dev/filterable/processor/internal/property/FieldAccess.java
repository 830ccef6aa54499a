package dev.filterable.processor.internal.property;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Hierarchy;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.model.Accessor;
import dev.filterable.processor.internal.model.Entity;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Decides how generated code reads a field that has no getter. */
public record FieldAccess(EntityContext context) {

    /** Tells whether reflection in the generated class may open a field. Another named module must allow that. */
    public boolean canOpen(Element field) {
        Elements elements = context.compilation().elements();
        ModuleElement owner = elements.getModuleOf(field);
        ModuleElement reader = elements.getModuleOf(context.home());
        if (owner == null || reader == null || owner.isUnnamed() || isSame(owner, reader)) {
            return true;
        }
        PackageElement inPackage = elements.getPackageOf(field);
        return owner.isOpen()
                || elements.isAutomaticModule(owner)
                || ElementFilter.opensIn(owner.getDirectives()).stream()
                        .filter(opens ->
                                opens.getPackage().getQualifiedName().contentEquals(inPackage.getQualifiedName()))
                        .anyMatch(opens -> opens.getTargetModules() == null
                                || opens.getTargetModules().stream().anyMatch(target -> isSame(target, reader)));
    }

    private static boolean isSame(ModuleElement a, ModuleElement b) {
        return a.getQualifiedName().contentEquals(b.getQualifiedName());
    }

    /** Returns the step that reads a property from the object that holds it. */
    public Accessor.Step stepOf(Property property, Element reader, boolean inEmbedded) {
        if (!Hierarchy.isInstanceField(reader)) {
            return Property.stepOf(reader);
        }
        // A visible field of a proxy is as empty as a private one.
        boolean mayBeOnProxy = !inEmbedded
                && context.takesExtendedTypes()
                && AnnotationIndex.on(context.entity()).hasJpa("Entity")
                && canOpen(reader);
        return mayBeOnProxy || !context.isVisible(reader)
                ? throughReflection(property, reader, /* isId= */ false)
                : Property.stepOf(reader);
    }

    /** Returns the step that reads a field whatever its visibility. A proxy knows its id without loading its row. */
    public Accessor.Step throughReflection(Property property, Element field, boolean isId) {
        if (property.type() instanceof DeclaredType named) {
            context.use(named.asElement());
        }
        ClassName reader = Entity.filtersOf(ClassName.get(context.home())).nestedClass("FieldReader");
        String owner = ClassName.get(Mirrors.ownerOf(field)).reflectionName();
        return new Accessor.Step(
                Accessor.Form.FIELD,
                field.getSimpleName().toString(),
                new Accessor.Reflection(
                        reader, owner, TypeName.get(property.type()).box(), isId));
    }
}
