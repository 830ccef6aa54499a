package dev.filterable.processor.internal.read;

import dev.filterable.Kind;
import dev.filterable.processor.internal.model.Shape;
import dev.filterable.processor.internal.report.Note;
import dev.filterable.processor.internal.report.Site;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Notes the members that are exposed by default although they look sensitive, or the application may mask them. */
final class ExposureCheck {
    private static final List<String> JSON_SERIALIZE = List.of(
            "com.fasterxml.jackson.databind.annotation.JsonSerialize",
            "tools.jackson.databind.annotation.JsonSerialize");
    private static final List<String> SERIALIZER_SETTINGS =
            List.of("using", "contentUsing", "converter", "contentConverter");

    private final Reading reading;

    ExposureCheck(Reading reading) {
        this.reading = reading;
    }

    /** Checks a member that has no {@code @FilterField} of its own. */
    void check(Candidate candidate, Shape shape) {
        Kind kind = SettingsCheck.kindOf(shape);
        String sensitive = kind == null ? null : SensitiveNames.describe(candidate.names(), kind);
        if (sensitive != null) {
            reading.note(candidate.site(), Note.SENSITIVE, candidate.label(), sensitive);
        }
        if (kind == Kind.JSON) {
            checkHiddenEntries(candidate);
        }
        // What masks an embedded object masks its members too.
        for (Candidate step = candidate; step != null; step = step.outer()) {
            if (step.property().settings() == null) {
                checkGetter(step);
                checkSerializer(step);
            }
        }
    }

    private void checkGetter(Candidate candidate) {
        ProcessingEnvironment javac = reading.compilation().javac();
        Property property = candidate.property();
        if (javac != null && Hierarchy.isInstanceField(property.element())) {
            ExecutableElement getter = GetterSyntax.maskingGetterOf(javac, property);
            if (getter != null) {
                reading.note(Site.of(getter), Note.MASKED_BY_GETTER, candidate.label(), getter.getSimpleName());
            }
        }
    }

    private void checkSerializer(Candidate candidate) {
        Annotations annotations = candidate.property().annotations().asJacksonMerges();
        for (String name : JSON_SERIALIZE) {
            Annotated serialize = annotations.get(name);
            for (String setting : SERIALIZER_SETTINGS) {
                if (serialize != null && mayMask(serialize.value(setting))) {
                    String annotation = "@JsonSerialize(" + setting + ")";
                    reading.note(candidate.site(), Note.MASKED_BY_JACKSON, candidate.label(), annotation);
                }
            }
        }
    }

    /** Jackson's own serializers, such as {@code ToStringSerializer}, change only the format. One writes null. */
    private static boolean mayMask(@Nullable AnnotationValue serializer) {
        if (serializer == null) {
            return false;
        }
        String name = serializer.getValue() instanceof TypeMirror type ? Mirrors.nameOf(type) : "";
        boolean jacksons = name.startsWith("com.fasterxml.jackson.") || name.startsWith("tools.jackson.");
        return !jacksons || name.endsWith(".NullSerializer");
    }

    /** On a map, these annotations make Jackson leave entries out. */
    private void checkHiddenEntries(Candidate map) {
        Annotations annotations = map.property().annotations().asJacksonMerges();
        Annotated ignoring = annotations.jackson("JsonIgnoreProperties");
        if (ignoring != null && !ignoring.texts("value").isEmpty() && !ignoring.isTrue("allowGetters")) {
            reading.note(map.site(), Note.MASKED_BY_JACKSON, map.label(), "@JsonIgnoreProperties");
        } else if (annotations.jackson("JsonIncludeProperties") != null) {
            reading.note(map.site(), Note.MASKED_BY_JACKSON, map.label(), "@JsonIncludeProperties");
        }
    }
}
