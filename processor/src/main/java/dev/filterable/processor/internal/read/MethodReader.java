package dev.filterable.processor.internal.read;

import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.annotation.FilterMethod;
import dev.filterable.annotation.FilterRole;
import dev.filterable.internal.util.Names;
import dev.filterable.processor.internal.check.WireNames;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Kotlin;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.javadoc.Descriptions;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.model.MemberNames;
import dev.filterable.processor.internal.model.Shape;
import dev.filterable.processor.internal.model.Value;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Site;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads the static methods by which an application implements filters and roles, and those of a companion object. */
final class MethodReader {
    private final EntityContext context;
    private final ValueReader values;
    private final WireNames wireNames;
    private final @Nullable VariableElement companion;
    private final List<MemberModel> filters = new ArrayList<>();
    private final Map<String, String> roles = new LinkedHashMap<>();

    MethodReader(EntityContext context, ValueReader values, WireNames wireNames) {
        this.context = context;
        this.values = values;
        this.wireNames = wireNames;
        this.companion = Kotlin.companionOf(context.entity());
        for (ExecutableElement method : methods()) {
            if (!method.getAnnotationMirrors().isEmpty()) {
                read(method);
            }
        }
    }

    private List<ExecutableElement> methods() {
        List<ExecutableElement> methods =
                new ArrayList<>(ElementFilter.methodsIn(context.entity().getEnclosedElements()));
        if (companion != null) {
            TypeElement object = Mirrors.elementOf((DeclaredType) companion.asType());
            // One with @JvmStatic has a static copy in the class itself.
            ElementFilter.methodsIn(object.getEnclosedElements()).stream()
                    .filter(method -> !AnnotationIndex.on(method).has("kotlin.jvm.JvmStatic"))
                    .forEach(methods::add);
        }
        return methods;
    }

    /** Returns the field through which a method is called, if it lies in the companion object. */
    private @Nullable VariableElement receiverOf(ExecutableElement method) {
        return Mirrors.ownerOf(method).equals(context.entity()) ? null : companion;
    }

    /** Returns what follows the type's name in a call, such as {@code overdue} or {@code Companion.overdue}. */
    private String pathOf(ExecutableElement method) {
        VariableElement receiver = receiverOf(method);
        return (receiver == null ? "" : receiver.getSimpleName() + ".") + method.getSimpleName();
    }

    List<MemberModel> filters() {
        return filters;
    }

    Map<String, String> roles() {
        return roles;
    }

    private void read(ExecutableElement method) {
        AnnotationIndex annotations = AnnotationIndex.on(method);
        String label = context.name() + "." + method.getSimpleName();
        AnnotationUse filter = annotations.get(FilterMethod.class);
        if (filter != null && isResolved(method, filter, label)) {
            readFilter(method, filter, label);
        }
        AnnotationUse role = annotations.get(FilterRole.class);
        if (role != null && isResolved(method, role, label)) {
            readRole(method, role, label);
        }
    }

    private boolean isResolved(ExecutableElement method, AnnotationUse annotation, String label) {
        return context.isResolved(annotation, label)
                && context.isResolved(method.getReturnType(), method, label)
                && method.getParameters().stream()
                        .allMatch(parameter -> context.isResolved(parameter.asType(), method, label));
    }

    private void readFilter(ExecutableElement method, AnnotationUse annotation, String label) {
        String javaName = Kotlin.sourceNameOf(method);
        String fault = faultOf(method);
        Value value = null;
        if (fault == null) {
            TypeMirror type = method.getParameters().get(0).asType();
            value = context.canName(type) ? values.read(type, null, label) : null;
            fault = "requests cannot spell a " + Mirrors.display(type);
        }
        if (value == null || value.kind() == Kind.JSON) {
            context.report(Site.of(method), Mistake.BAD_FILTER_METHOD, label, fault, context.name(), javaName);
            return;
        }
        context.use(method);
        String name = annotation.text("name").isEmpty() ? MemberNames.snakeCase(javaName) : annotation.text("name");
        wireNames.claim(name, label + "()", annotation.has("name") ? annotation.site("name") : Site.of(method));
        String description = annotation.has("description")
                ? annotation.text("description")
                : new Descriptions(context.compilation()).of(method);
        String camel = Names.camelCase(name);
        String java = annotation.text("name").isEmpty() ? Names.javaName(name, camel, javaName) : camel;
        filters.add(new MemberModel(
                new MemberNames(name, camel, java, List.of(), javaName, javaName),
                description,
                MemberModel.DEFAULT_LOOKUPS,
                Set.of(),
                new Shape.Implemented(value, pathOf(method)),
                true));
    }

    private void readRole(ExecutableElement method, AnnotationUse annotation, String label) {
        String javaName = Kotlin.sourceNameOf(method);
        String fault = faultOf(method);
        if (fault == null
                && !Mirrors.nameOf(method.getParameters().get(0).asType()).equals(String.class.getName())) {
            fault = "its parameter is not a String";
        }
        String name = annotation.text("value");
        if (fault != null) {
            context.report(Site.of(method), Mistake.BAD_ROLE_METHOD, label, fault, context.name(), javaName);
        } else if (name.isBlank() || roles.putIfAbsent(name, pathOf(method)) != null) {
            context.report(annotation.site("value"), Mistake.BAD_ROLE_NAME, label, name);
        }
        context.use(method);
    }

    private @Nullable String faultOf(ExecutableElement method) {
        Types types = context.compilation().types();
        List<? extends TypeMirror> rows = Mirrors.argumentsAs(types, method.getReturnType(), Filter.class);
        VariableElement receiver = receiverOf(method);
        if (receiver == null && !method.getModifiers().contains(Modifier.STATIC)) {
            return Kotlin.declares(method) ? "it is not in the companion object" : "it is not static";
        } else if (receiver != null && !context.isVisible(receiver)) {
            return "its companion object is private";
        } else if (method.getModifiers().contains(Modifier.PRIVATE)) {
            return "it is private";
        } else if (method.getParameters().size() != 1) {
            return "it does not take exactly one value";
        } else if (rows.size() != 1
                || !Mirrors.nameOf(rows.get(0)).contentEquals(context.entity().getQualifiedName())) {
            return "it returns " + Mirrors.display(method.getReturnType());
        }
        return Mirrors.throwsChecked(method) ? "it throws a checked exception" : null;
    }
}
