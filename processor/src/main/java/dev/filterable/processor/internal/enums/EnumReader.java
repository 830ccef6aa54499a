package dev.filterable.processor.internal.enums;

import com.palantir.javapoet.ClassName;
import dev.filterable.annotation.FilterValue;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Hierarchy;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.model.Value;
import dev.filterable.processor.internal.property.Property;
import dev.filterable.processor.internal.property.PropertyFinder;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Site;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads an enum's wire values: from {@code @FilterValue}, or {@code @JsonValue}, or {@code @JsonProperty}, or names. */
public final class EnumReader {
    private static final Set<String> FORESEEABLE = Set.of("String", "int", "Integer", "long", "Long");

    private final EntityContext context;
    private final TypeElement type;
    private final List<? extends Element> constants;

    private EnumReader(EntityContext context, TypeElement type) {
        this.context = context;
        this.type = type;
        this.constants = type.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .toList();
    }

    public static Value read(EntityContext context, TypeElement type, String label) {
        context.use(type);
        return new EnumReader(context, type).read(label);
    }

    private Value read(String label) {
        List<? extends Element> unmarked = constants.stream()
                .filter(constant -> !AnnotationIndex.on(constant).has(FilterValue.class))
                .toList();
        Element jsonValue = unmarked.isEmpty() ? null : jsonValue();
        if (jsonValue == null) {
            return declared();
        }
        if (unmarked.size() < constants.size()) {
            context.report(Site.of(unmarked.get(0)), Mistake.PARTIAL_ENUM_VALUES, labelOf(unmarked.get(0)));
            return declared();
        }
        Element reader = readerOf(jsonValue);
        if (reader == null) {
            context.report(Site.of(jsonValue), Mistake.UNREADABLE_ENUM_VALUE, type.getSimpleName(), label);
            return declared();
        }
        context.use(reader);
        TypeMirror given = reader instanceof ExecutableElement method ? method.getReturnType() : reader.asType();
        boolean isText = Mirrors.nameOf(given).equals(String.class.getName());
        return new Value.ComputedChoices(ClassName.get(type), Property.stepOf(reader), isText, foresee(reader, given));
    }

    /** Returns the wire values that the constants will give, where the source shows them plainly. */
    private List<String> foresee(Element reader, TypeMirror given) {
        if (!FORESEEABLE.contains(Mirrors.display(given))
                || !context.compilation().showsSyntax()) {
            return List.of();
        }
        if (awaitsLombokConstructor()) {
            context.findings().awaitLombok();
        }
        List<String> wireValues = EnumSyntax.valuesOf(context.compilation().environment(), type, reader);
        Map<String, Element> owners = new HashMap<>();
        for (int i = 0; i < wireValues.size(); i++) {
            claim(wireValues.get(i), constants.get(i), Site.of(constants.get(i)), owners);
        }
        return wireValues;
    }

    private boolean awaitsLombokConstructor() {
        AnnotationIndex annotations = AnnotationIndex.on(type);
        return (annotations.has("lombok.AllArgsConstructor") || annotations.has("lombok.RequiredArgsConstructor"))
                && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .allMatch(constructor -> constructor.getParameters().isEmpty());
    }

    private void claim(String wire, Element constant, Site site, Map<String, Element> owners) {
        Element owner = owners.putIfAbsent(wire, constant);
        if (wire.isEmpty()) {
            context.report(site, Mistake.EMPTY_ENUM_VALUE, labelOf(constant));
        } else if (owner != null) {
            context.report(site, Mistake.DUPLICATE_ENUM_VALUE, labelOf(constant), wire, labelOf(owner));
        }
    }

    private @Nullable Element jsonValue() {
        Element found = null;
        for (Element member : new Hierarchy(context, type).members()) {
            if ((Hierarchy.isGetter(member) || Hierarchy.isInstanceField(member))
                    && AnnotationIndex.on(member).jackson("JsonValue") != null) {
                found = member;
            }
        }
        return found;
    }

    private @Nullable Element readerOf(Element jsonValue) {
        if (jsonValue instanceof ExecutableElement method) {
            return context.isVisible(method) && !Mirrors.throwsChecked(method) ? method : null;
        }
        for (Property property : new PropertyFinder(context, (DeclaredType) type.asType()).find()) {
            if (property.declarations().contains(jsonValue)) {
                return property.reader();
            }
        }
        return null;
    }

    private Value declared() {
        Map<String, String> wireValues = new LinkedHashMap<>();
        Map<String, Element> owners = new HashMap<>();
        for (Element constant : constants) {
            String name = constant.getSimpleName().toString();
            AnnotationUse naming = namingOf(constant);
            String wire = naming == null ? name : naming.text("value");
            Site site = naming == null ? Site.of(constant) : naming.site("value");
            if (naming != null && !context.isResolved(naming, labelOf(constant))) {
                continue;
            }
            claim(wire, constant, site, owners);
            if (!wire.equals(name)) {
                context.use(constant);
            }
            wireValues.put(name, wire);
        }
        return new Value.Choices(ClassName.get(type), wireValues);
    }

    private static @Nullable AnnotationUse namingOf(Element constant) {
        AnnotationIndex annotations = AnnotationIndex.on(constant);
        AnnotationUse json = annotations.jackson("JsonProperty");
        if (annotations.has(FilterValue.class) || json == null) {
            return annotations.get(FilterValue.class);
        }
        return json.text("value").isEmpty() ? null : json;
    }

    private String labelOf(Element constant) {
        return type.getSimpleName() + "." + constant.getSimpleName();
    }
}
