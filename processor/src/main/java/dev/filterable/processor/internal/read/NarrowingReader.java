package dev.filterable.processor.internal.read;

import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.model.MemberNames;
import dev.filterable.processor.internal.model.Narrowing;
import dev.filterable.processor.internal.property.OptInProperties;
import dev.filterable.processor.internal.property.Property;
import dev.filterable.processor.internal.property.PropertyPath;
import dev.filterable.processor.internal.report.Findings;
import dev.filterable.processor.internal.report.Mistake;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Reads {@code @JsonIgnoreProperties} and {@code @JsonIncludeProperties} on a relation or an embedded member. */
final class NarrowingReader {
    private final EntityContext context;
    private final PropertyPath holder;
    private final @Nullable AnnotationUse ignoring;
    private final @Nullable AnnotationUse including;

    NarrowingReader(EntityContext context, PropertyPath holder) {
        this.context = context;
        this.holder = holder;
        AnnotationIndex annotations = holder.property().annotations().asJacksonMerges();
        this.ignoring = annotations.jackson("JsonIgnoreProperties");
        this.including = annotations.jackson("JsonIncludeProperties");
    }

    Narrowing ofRelated(TypeElement target) {
        if (ignoring == null && including == null) {
            return Narrowing.NONE;
        }
        // The target's mistakes are reported when it is read for itself.
        Findings ofTarget = new Findings();
        EntityContext targetContext = new EntityContext(context.compilation(), target, ofTarget);
        DeclaredType type = (DeclaredType) target.asType();
        // A target from a jar may have been compiled with an opt-in, which names some members after their getters.
        Narrowing usual = among(new OptInProperties(targetContext, type, false).find());
        Narrowing optedIn = among(new OptInProperties(targetContext, type, true).find());
        if (ofTarget.isUnresolved() && context.compilation().hasSource(target)) {
            // A listed name may belong to a supertype that another processor has yet to generate.
            context.report(
                    holder.site(), Mistake.UNRESOLVED, holder.label(), "a supertype of " + target.getSimpleName());
        }
        return usual.orNamedAsIn(optedIn);
    }

    Narrowing among(List<Property> properties) {
        return new Narrowing(
                ignoring == null || ignoring.isTrue("allowGetters") ? List.of() : listedIn(ignoring, properties),
                including == null ? null : listedIn(including, properties));
    }

    /** Returns the Java names of the properties that an annotation lists by their names in JSON. */
    private List<String> listedIn(AnnotationUse annotation, List<Property> properties) {
        context.isResolved(annotation, holder.label());
        Set<String> javaNames = new TreeSet<>();
        for (String listed : annotation.texts("value")) {
            named(listed, properties).forEach(property -> javaNames.add(property.name()));
        }
        return List.copyOf(javaNames);
    }

    private static List<Property> named(String listed, List<Property> properties) {
        List<Property> exact = properties.stream()
                .filter(property -> listed.equals(jsonNameOf(property)))
                .toList();
        return !exact.isEmpty()
                ? exact
                : properties.stream()
                        .filter(property -> property.jsonName() == null && maySpell(listed, property.name()))
                        .toList();
    }

    private static String jsonNameOf(Property property) {
        AnnotationUse renaming = property.jsonName();
        return renaming == null ? property.name() : renaming.text("value");
    }

    /** The mapper's naming strategy is unknown here, and Jackson drops the {@code is} of a boolean's getter. */
    private static boolean maySpell(String listed, String javaName) {
        String letters = MemberNames.snakeCase(listed).replace("_", "");
        String words = MemberNames.snakeCase(javaName);
        return letters.equals(words.replace("_", ""))
                || letters.equals(words.replaceFirst("^is_", "").replace("_", ""));
    }
}
