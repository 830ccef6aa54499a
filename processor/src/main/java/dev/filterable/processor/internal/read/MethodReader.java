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
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads the static methods by which an application implements filters and roles. */
final class MethodReader {
    private final EntityContext context;
    private final ValueReader values;
    private final WireNames wireNames;
    private final List<MemberModel> filters = new ArrayList<>();
    private final Map<String, String> roles = new LinkedHashMap<>();

    MethodReader(EntityContext context, ValueReader values, WireNames wireNames) {
        this.context = context;
        this.values = values;
        this.wireNames = wireNames;
        for (ExecutableElement method : ElementFilter.methodsIn(context.entity().getEnclosedElements())) {
            if (!method.getAnnotationMirrors().isEmpty()) {
                read(method);
            }
        }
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
        String javaName = method.getSimpleName().toString();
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
                new Shape.Implemented(value, javaName),
                true));
    }

    private void readRole(ExecutableElement method, AnnotationUse annotation, String label) {
        String javaName = method.getSimpleName().toString();
        String fault = faultOf(method);
        if (fault == null
                && !Mirrors.nameOf(method.getParameters().get(0).asType()).equals(String.class.getName())) {
            fault = "its parameter is not a String";
        }
        String name = annotation.text("value");
        if (fault != null) {
            context.report(Site.of(method), Mistake.BAD_ROLE_METHOD, label, fault, context.name(), javaName);
        } else if (name.isBlank() || roles.putIfAbsent(name, javaName) != null) {
            context.report(annotation.site("value"), Mistake.BAD_ROLE_NAME, label, name);
        }
        context.use(method);
    }

    private @Nullable String faultOf(ExecutableElement method) {
        Types types = context.compilation().types();
        List<? extends TypeMirror> rows = Mirrors.argumentsAs(types, method.getReturnType(), Filter.class);
        if (!method.getModifiers().contains(Modifier.STATIC)) {
            return "it is not static";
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
