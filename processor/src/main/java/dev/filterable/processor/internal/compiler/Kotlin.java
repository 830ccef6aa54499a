package dev.filterable.processor.internal.compiler;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Recognises Kotlin's declarations in the Java stubs that kapt makes of them, and in their class files. */
public final class Kotlin {
    private static final String METADATA = "kotlin.Metadata";

    private Kotlin() {}

    /** Tells whether a field or a method lies in a Kotlin class. */
    public static boolean declares(Element member) {
        return AnnotationIndex.on(Mirrors.ownerOf(member)).has(METADATA);
    }

    /** Returns the field that holds a class's companion object. It is named after that object's nested class. */
    public static @Nullable VariableElement companionOf(TypeElement type) {
        if (!AnnotationIndex.on(type).has(METADATA)) {
            return null;
        }
        return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .filter(field -> field.getModifiers().contains(Modifier.STATIC))
                .filter(field ->
                        Mirrors.nameOf(field.asType()).equals(type.getQualifiedName() + "." + field.getSimpleName()))
                .findFirst()
                .orElse(null);
    }

    /** Returns the class whose companion object a type is, if it is one. */
    public static @Nullable TypeElement accompaniedBy(TypeElement type) {
        if (type.getEnclosingElement() instanceof TypeElement outer) {
            VariableElement companion = companionOf(outer);
            return companion != null && companion.getSimpleName().contentEquals(type.getSimpleName()) ? outer : null;
        }
        return null;
    }

    /** Returns a method's name as its source has it. Kotlin appends {@code $} and the module's name to an internal one. */
    public static String sourceNameOf(Element method) {
        String name = method.getSimpleName().toString();
        int suffix = name.indexOf('$');
        return suffix > 0 && declares(method) ? name.substring(0, suffix) : name;
    }

    /** Tells whether a method is {@code internal} in Kotlin, although it is public to Java. */
    public static boolean isInternal(Element method) {
        return !method.getSimpleName().contentEquals(sourceNameOf(method));
    }

    /** Returns the name of a field's getter if the property is {@code internal}, such as {@code getCost$shop}. */
    public static @Nullable String internalGetterOf(Element field) {
        if (!declares(field)) {
            return null;
        }
        return Mirrors.ownerOf(field).getEnclosedElements().stream()
                .filter(member -> Hierarchy.isGetter(member) && isInternal(member))
                .filter(getter -> getterNamesOf(field).contains(sourceNameOf(getter)))
                .map(getter -> getter.getSimpleName().toString())
                .findFirst()
                .orElse(null);
    }

    /** The getter of a property such as {@code isOpen} has that very name. */
    private static List<String> getterNamesOf(Element field) {
        String name = field.getSimpleName().toString();
        return List.of(name, "get" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
    }

    /**
     * Tells whether Jackson only reads a property, because of an annotation on the constructor's parameter of the same
     * name. That is where Kotlin may put a {@code @JsonProperty} that has no use-site target.
     */
    public static boolean isWriteOnlyParameter(Element field) {
        return declares(field)
                && ElementFilter.constructorsIn(Mirrors.ownerOf(field).getEnclosedElements()).stream()
                        .flatMap(constructor -> constructor.getParameters().stream())
                        .filter(parameter -> parameter.getSimpleName().contentEquals(field.getSimpleName()))
                        .map(parameter -> AnnotationIndex.on(parameter).jackson("JsonProperty"))
                        .anyMatch(json -> json != null && json.text("access").equals("WRITE_ONLY"));
    }

    /**
     * Tells whether a field's getter has a name that Java cannot spell, such as {@code getEmail-a1b2}, which is so if the
     * property's type is a value class. A stub lacks that getter, and so the annotations on it.
     */
    public static boolean hasUnseenGetter(Element field) {
        AnnotationUse metadata = AnnotationIndex.on(Mirrors.ownerOf(field)).get(METADATA);
        // The element d2 holds the names that the class uses on the JVM.
        return metadata != null
                && metadata.texts("d2").stream().anyMatch(jvmName -> getterNamesOf(field).stream()
                        .anyMatch(name -> jvmName.startsWith(name + "-")));
    }
}
