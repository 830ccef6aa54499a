package dev.filterable.processor.internal.read;

import com.palantir.javapoet.ClassName;
import dev.filterable.annotation.FilterValue;
import dev.filterable.processor.internal.model.Value;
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
final class EnumReader {
    private static final Set<String> FORESEEABLE = Set.of("String", "int", "Integer", "long", "Long");

    private final Reading reading;
    private final TypeElement type;
    private final List<? extends Element> constants;

    private EnumReader(Reading reading, TypeElement type) {
        this.reading = reading;
        this.type = type;
        this.constants = type.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .toList();
    }

    static Value read(Reading reading, TypeElement type, String label) {
        reading.use(type);
        return new EnumReader(reading, type).read(label);
    }

    private Value read(String label) {
        List<? extends Element> unmarked = constants.stream()
                .filter(constant -> !Annotations.on(constant).has(FilterValue.class))
                .toList();
        Element jsonValue = unmarked.isEmpty() ? null : jsonValue();
        if (jsonValue == null) {
            return declared();
        }
        if (unmarked.size() < constants.size()) {
            reading.report(Site.of(unmarked.get(0)), Mistake.PARTIAL_ENUM_VALUES, labelOf(unmarked.get(0)));
            return declared();
        }
        Element reader = readerOf(jsonValue);
        if (reader == null) {
            reading.report(Site.of(jsonValue), Mistake.UNREADABLE_ENUM_VALUE, type.getSimpleName(), label);
            return declared();
        }
        reading.use(reader);
        TypeMirror given = reader instanceof ExecutableElement method ? method.getReturnType() : reader.asType();
        boolean isText = Mirrors.nameOf(given).equals(String.class.getName());
        return new Value.ComputedChoices(ClassName.get(type), Property.stepOf(reader), isText, foresee(reader, given));
    }

    /** Returns the wire values that the constants will give, where the source shows them plainly. */
    private List<String> foresee(Element reader, TypeMirror given) {
        if (!FORESEEABLE.contains(Mirrors.display(given))
                || !reading.compilation().showsSyntax()) {
            return List.of();
        }
        if (awaitsLombokConstructor()) {
            reading.findings().awaitLombok();
        }
        List<String> wireValues = EnumSyntax.valuesOf(reading.compilation().environment(), type, reader);
        Map<String, Element> owners = new HashMap<>();
        for (int i = 0; i < wireValues.size(); i++) {
            claim(wireValues.get(i), constants.get(i), Site.of(constants.get(i)), owners);
        }
        return wireValues;
    }

    private boolean awaitsLombokConstructor() {
        Annotations annotations = Annotations.on(type);
        return (annotations.has("lombok.AllArgsConstructor") || annotations.has("lombok.RequiredArgsConstructor"))
                && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .allMatch(constructor -> constructor.getParameters().isEmpty());
    }

    private void claim(String wire, Element constant, Site site, Map<String, Element> owners) {
        Element owner = owners.putIfAbsent(wire, constant);
        if (wire.isEmpty()) {
            reading.report(site, Mistake.EMPTY_ENUM_VALUE, labelOf(constant));
        } else if (owner != null) {
            reading.report(site, Mistake.DUPLICATE_ENUM_VALUE, labelOf(constant), wire, labelOf(owner));
        }
    }

    private @Nullable Element jsonValue() {
        Element found = null;
        for (Element member : new Hierarchy(reading, type).members()) {
            if ((Hierarchy.isGetter(member) || Hierarchy.isInstanceField(member))
                    && Annotations.on(member).jackson("JsonValue") != null) {
                found = member;
            }
        }
        return found;
    }

    private @Nullable Element readerOf(Element jsonValue) {
        if (jsonValue instanceof ExecutableElement method) {
            return reading.isVisible(method) && !Mirrors.throwsChecked(method) ? method : null;
        }
        for (Property property : new PropertyFinder(reading, (DeclaredType) type.asType()).find()) {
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
            Annotated naming = namingOf(constant);
            String wire = naming == null ? name : naming.text("value");
            Site site = naming == null ? Site.of(constant) : naming.site("value");
            if (naming != null && !reading.isResolved(naming, labelOf(constant))) {
                continue;
            }
            claim(wire, constant, site, owners);
            if (!wire.equals(name)) {
                reading.use(constant);
            }
            wireValues.put(name, wire);
        }
        return new Value.Choices(ClassName.get(type), wireValues);
    }

    private static @Nullable Annotated namingOf(Element constant) {
        Annotations annotations = Annotations.on(constant);
        Annotated json = annotations.jackson("JsonProperty");
        if (annotations.has(FilterValue.class) || json == null) {
            return annotations.get(FilterValue.class);
        }
        return json.text("value").isEmpty() ? null : json;
    }

    private String labelOf(Element constant) {
        return type.getSimpleName() + "." + constant.getSimpleName();
    }
}
