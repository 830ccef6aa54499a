package dev.filterable.processor.internal.check;

import dev.filterable.Kind;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Hierarchy;
import dev.filterable.processor.internal.compiler.Kotlin;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.model.MemberNames;
import dev.filterable.processor.internal.model.Shape;
import dev.filterable.processor.internal.property.Property;
import dev.filterable.processor.internal.property.PropertyPath;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Note;
import dev.filterable.processor.internal.report.Site;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Notes the members that are exposed by default although they look sensitive, or the application may mask them. */
public final class ExposureCheck {
    private static final List<String> JSON_SERIALIZE = List.of(
            "com.fasterxml.jackson.databind.annotation.JsonSerialize",
            "tools.jackson.databind.annotation.JsonSerialize");
    private static final List<String> SERIALIZER_SETTINGS =
            List.of("using", "contentUsing", "converter", "contentConverter");

    private final EntityContext context;

    public ExposureCheck(EntityContext context) {
        this.context = context;
    }

    /** Checks the names under which a relation shows values of one kind, unless it has {@code @FilterField}. */
    public void checkNames(PropertyPath relation, MemberNames names, Kind kind) {
        if (relation.property().settings() != null) {
            return;
        }
        String sensitive = SensitiveNames.describe(context.name(), names, kind);
        if (CredentialNames.looksLikeOne(names, kind)) {
            context.report(relation.site(), Mistake.CREDENTIAL, relation.label());
        } else if (sensitive != null) {
            context.note(relation.site(), Note.SENSITIVE, relation.label(), sensitive);
        }
    }

    /** Checks a member that has no {@code @FilterField} of its own. */
    public void check(PropertyPath candidate, Shape shape) {
        Kind kind = SettingsCheck.kindOf(shape);
        String sensitive = kind == null ? null : SensitiveNames.describe(context.name(), candidate.names(), kind);
        if (sensitive != null) {
            context.note(candidate.site(), Note.SENSITIVE, candidate.label(), sensitive);
        }
        if (kind == Kind.JSON || SettingsCheck.isMap(shape)) {
            checkHiddenEntries(candidate);
        }
        // What masks an embedded object masks its members too.
        for (PropertyPath step = candidate; step != null; step = step.outer()) {
            if (step.property().settings() == null) {
                checkGetter(step);
                checkSerializer(step);
            }
        }
    }

    /** Checks the attribute behind a DTO's member. The application's own mapper would have called its getter. */
    public void checkEntityGetter(Property attribute, Site member, String label) {
        ExecutableElement getter = maskingGetterOf(attribute);
        if (getter != null) {
            context.note(
                    member,
                    Note.MASKED_IN_ENTITY,
                    label,
                    Mirrors.ownerOf(getter).getSimpleName(),
                    getter.getSimpleName());
        }
    }

    private void checkGetter(PropertyPath candidate) {
        ExecutableElement getter = maskingGetterOf(candidate.property());
        if (getter != null) {
            context.note(Site.of(getter), Note.MASKED_BY_GETTER, candidate.label(), getter.getSimpleName());
        }
    }

    private @Nullable ExecutableElement maskingGetterOf(Property property) {
        ProcessingEnvironment javac = context.compilation().javac();
        // The getters in kapt's stubs have made-up bodies.
        return javac != null && Hierarchy.isInstanceField(property.element()) && !Kotlin.declares(property.element())
                ? GetterSyntax.maskingGetterOf(javac, property)
                : null;
    }

    private void checkSerializer(PropertyPath candidate) {
        AnnotationIndex annotations = candidate.property().annotations().asJacksonMerges();
        for (String name : JSON_SERIALIZE) {
            AnnotationUse serialize = annotations.get(name);
            for (String setting : SERIALIZER_SETTINGS) {
                if (serialize != null && mayMask(serialize.value(setting))) {
                    String annotation = "@JsonSerialize(" + setting + ")";
                    context.note(candidate.site(), Note.MASKED_BY_JACKSON, candidate.label(), annotation);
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
    private void checkHiddenEntries(PropertyPath map) {
        AnnotationIndex annotations = map.property().annotations().asJacksonMerges();
        AnnotationUse ignoring = annotations.jackson("JsonIgnoreProperties");
        if (ignoring != null && !ignoring.texts("value").isEmpty() && !ignoring.isTrue("allowGetters")) {
            context.note(map.site(), Note.MASKED_BY_JACKSON, map.label(), "@JsonIgnoreProperties");
        } else if (annotations.jackson("JsonIncludeProperties") != null) {
            context.note(map.site(), Note.MASKED_BY_JACKSON, map.label(), "@JsonIncludeProperties");
        }
    }
}
