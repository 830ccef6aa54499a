package dev.filterable.processor.internal.read;

import com.palantir.javapoet.ClassName;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.report.Findings;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Site;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads one filterable type into the model. */
public final class EntityReader {
    private final Reading reading;
    private final Annotated filterable;
    private final WireNames wireNames;

    private EntityReader(Reading reading, Annotated filterable) {
        this.reading = reading;
        this.filterable = filterable;
        this.wireNames = new WireNames(reading);
    }

    /** Returns as much of the model as the mistakes leave, or null if no class can be generated for the type. */
    public static @Nullable Entity read(Compilation compilation, TypeElement type, Findings findings) {
        Reading reading = new Reading(compilation, type, findings);
        Annotated filterable = Annotations.on(type).get(Filterable.class);
        Mistake fault = faultOf(type);
        if (fault != null) {
            reading.report(Site.of(type), fault, reading.name());
            return null;
        }
        return filterable != null && reading.isResolved(filterable, reading.name())
                ? new EntityReader(reading, filterable).read()
                : null;
    }

    private Entity read() {
        TypeElement type = reading.entity();
        reading.use(type);
        ValueReader values = new ValueReader(reading, filterable);
        List<Candidate> candidates = Candidates.of(reading, values);
        List<MemberModel> members =
                new ArrayList<>(new MemberReader(reading, filterable, values, wireNames).read(candidates));
        MethodReader methods = new MethodReader(reading, values, wireNames);
        members.addAll(methods.filters());
        if (members.isEmpty() && !reading.findings().hasMistakes()) {
            reading.report(Site.of(type), Mistake.NO_MEMBERS, reading.name());
        }
        return new Entity(
                ClassName.get(type),
                isPublic(type),
                new Descriptions(reading.compilation()).of(type),
                MemberReader.lookupsOf(filterable),
                filterable.constants("dialects", Dialect.class, EnumSet.allOf(Dialect.class)),
                members,
                secrets(candidates),
                ownParameters(),
                shortcuts(),
                methods.roles(),
                reading.suppressedWarnings());
    }

    /** Returns why no class can be generated for a type, if that is so. */
    static @Nullable Mistake faultOf(TypeElement type) {
        if (type.getKind() == ElementKind.ENUM || type.getKind() == ElementKind.ANNOTATION_TYPE) {
            return Mistake.NOT_A_ROW_TYPE;
        }
        boolean seesTypeParameters = true;
        for (Element level = type; level instanceof TypeElement outer; level = level.getEnclosingElement()) {
            if (outer.getModifiers().contains(Modifier.PRIVATE)) {
                return Mistake.PRIVATE_TYPE;
            }
            if (seesTypeParameters && !outer.getTypeParameters().isEmpty()) {
                return Mistake.GENERIC_TYPE;
            }
            seesTypeParameters &= outer.getKind() == ElementKind.CLASS
                    && !outer.getModifiers().contains(Modifier.STATIC);
        }
        return null;
    }

    private static boolean isPublic(@Nullable Element type) {
        return !(type instanceof TypeElement)
                || (type.getModifiers().contains(Modifier.PUBLIC) && isPublic(type.getEnclosingElement()));
    }

    private List<String> secrets(List<Candidate> candidates) {
        List<String> secrets = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (candidate.isSecret()) {
                String name = candidate.names().wire();
                wireNames.reserve(name, candidate.label(), candidate.nameSite());
                secrets.add(name);
            }
        }
        return secrets;
    }

    private List<String> ownParameters() {
        String label = "an own parameter of " + reading.name();
        for (AnnotationValue item : filterable.list("ownParameters")) {
            String name = Annotated.textOf(item);
            if (name.isBlank()) {
                reading.report(filterable.site(item), Mistake.BAD_NAME, label, name, "is blank", "Remove it.");
            } else {
                wireNames.reserve(name, label, filterable.site(item));
            }
        }
        return filterable.texts("ownParameters");
    }

    private Map<String, String> shortcuts() {
        Map<String, String> shortcuts = new LinkedHashMap<>();
        for (Annotated shortcut : filterable.nested("shortcuts")) {
            wireNames.claim(shortcut.text("name"), "a shortcut of " + reading.name(), shortcut.site("name"));
            shortcuts.put(shortcut.text("name"), shortcut.text("path"));
        }
        return shortcuts;
    }
}
