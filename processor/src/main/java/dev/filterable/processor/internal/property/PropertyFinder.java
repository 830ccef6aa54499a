package dev.filterable.processor.internal.property;

import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Hierarchy;
import dev.filterable.processor.internal.compiler.Kotlin;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.report.Mistake;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds the properties of a class, record or interface: its fields first, then the getters that have none. */
public final class PropertyFinder {
    private static final Set<String> OBJECT_METHODS = Set.of("toString", "hashCode", "clone");

    private final EntityContext context;
    private final DeclaredType owner;
    private final Hierarchy hierarchy;
    private final JsonVisibility json;
    private final Set<String> claimedGetters = new HashSet<>();

    public PropertyFinder(EntityContext context, DeclaredType owner) {
        this.context = context;
        this.owner = owner;
        this.hierarchy = new Hierarchy(context, Mirrors.elementOf(owner));
        this.json = new JsonVisibility(hierarchy.types());
    }

    Hierarchy hierarchy() {
        return hierarchy;
    }

    JsonVisibility json() {
        return json;
    }

    public List<Property> find() {
        Map<String, Property> found = new LinkedHashMap<>();
        for (Element member : hierarchy.members()) {
            if (Hierarchy.isInstanceField(member)) {
                found.computeIfAbsent(member.getSimpleName().toString(), this::ofField);
            } else if (!Hierarchy.isGetter(member)) {
                checkUnmarked(member);
            }
        }
        List<ExecutableElement> getters = unclaimedGetters();
        boolean beanStyle = getters.stream().anyMatch(getter -> isAbstract(getter) && hasPrefix(getter, "get"));
        for (ExecutableElement getter : getters) {
            String name = propertyName(getter);
            boolean named = !beanStyle || !getter.getSimpleName().contentEquals(name);
            Property property =
                    property(name, List.of(), List.of(getter.getSimpleName().toString()));
            if ((isAbstract(getter) && named) || isMarked(property.annotations())) {
                // Under the method's own name, so that one which mimics a field is reported as its duplicate.
                found.put(getter.getSimpleName() + "()", property);
            }
        }
        return List.copyOf(found.values());
    }

    private List<ExecutableElement> unclaimedGetters() {
        List<ExecutableElement> getters = new ArrayList<>();
        for (Element member : hierarchy.members()) {
            String name = member.getSimpleName().toString();
            if (Hierarchy.isGetter(member) && claimedGetters.add(name)) {
                getters.add(hierarchy.getters(name).get(0));
            }
        }
        return getters;
    }

    private Property ofField(String name) {
        List<Element> fields = hierarchy.fields(name);
        boolean inRecord = Mirrors.ownerOf(fields.get(0)).getKind() == ElementKind.RECORD;
        String capitalized = capitalized(name);
        List<String> getterNames = new ArrayList<>();
        for (String getter : List.of("get" + capitalized, "is" + capitalized, "get" + name, name)) {
            List<ExecutableElement> same = hierarchy.getters(getter);
            // Beside a field isActive, the method isActive() is that field's, and not the one of a field active.
            boolean anothers = !getter.equals(name)
                    && (inRecord || !hierarchy.fields(getter).isEmpty());
            boolean misnamed = getter.equals("is" + capitalized) && !same.isEmpty() && !givesBoolean(same.get(0));
            if (!same.isEmpty() && !anothers && !misnamed) {
                getterNames.add(getter);
            }
        }
        String internalGetter = Kotlin.internalGetterOf(fields.get(0));
        if (internalGetter != null) {
            getterNames.add(internalGetter);
        }
        if (getterNames.isEmpty() && awaitsLombok(fields.get(0))) {
            context.findings().awaitLombok();
        }
        claimedGetters.addAll(getterNames);
        return property(name, fields, getterNames);
    }

    Property property(String name, List<Element> fields, List<String> getterNames) {
        List<Element> declarations = new ArrayList<>(fields);
        Element reader = null;
        for (String getterName : getterNames) {
            List<ExecutableElement> getters = hierarchy.getters(getterName);
            declarations.addAll(getters);
            if (reader == null && context.isVisible(getters.get(0)) && !Mirrors.throwsChecked(getters.get(0))) {
                reader = getters.get(0);
            }
        }
        if (reader == null && !fields.isEmpty() && context.isVisible(fields.get(0))) {
            reader = fields.get(0);
        }
        List<Element> annotated = new ArrayList<>(declarations);
        annotated.addAll(hierarchy.setters("set" + capitalized(name)));
        // What a subclass says of a property overrules what it inherits.
        annotated.sort(Comparator.comparingInt(member -> -hierarchy.depthOf(member)));
        AnnotationIndex annotations = new AnnotationIndex(annotated);
        boolean optedIn = annotations.has(FilterField.class) || context.takesExtendedTypes();
        if (reader instanceof ExecutableElement && Kotlin.isInternal(reader) && !fields.isEmpty() && !optedIn) {
            reader = null;
        }
        TypeMirror type = typeOf(reader == null ? declarations.get(0) : reader);
        return new Property(name, declarations, annotations, reader, type, json.hides(name, annotations));
    }

    TypeMirror typeOf(Element member) {
        TypeMirror type = member.asType();
        if (!Mirrors.ownerOf(member).getTypeParameters().isEmpty()) {
            type = context.compilation().types().asMemberOf(owner, member);
        }
        return member instanceof ExecutableElement ? ((ExecutableType) type).getReturnType() : type;
    }

    /** Tells whether Lombok is to give a getter to a field that has none, or to make the field private. */
    private static boolean awaitsLombok(Element field) {
        AnnotationIndex annotations = new AnnotationIndex(List.of(field, Mirrors.ownerOf(field)));
        boolean value = annotations.has("lombok.Value");
        if ((value || annotations.has("lombok.experimental.FieldDefaults"))
                && !field.getModifiers().contains(Modifier.PRIVATE)) {
            return true;
        }
        AnnotationUse getter = annotations.get("lombok.Getter");
        return getter != null ? !getter.text("value").equals("NONE") : value || annotations.has("lombok.Data");
    }

    private void checkUnmarked(Element member) {
        AnnotationUse mark = member.getAnnotationMirrors().isEmpty() ? null : ownMark(AnnotationIndex.on(member));
        if (mark != null) {
            String label = Mirrors.ownerOf(member).getSimpleName() + "." + member.getSimpleName();
            context.report(mark.site(), Mistake.NOT_A_PROPERTY, mark.simpleName(), label);
        }
    }

    private static boolean isMarked(AnnotationIndex annotations) {
        return ownMark(annotations) != null || annotations.hasAnyJpa();
    }

    private static @Nullable AnnotationUse ownMark(AnnotationIndex annotations) {
        for (var type : List.of(FilterField.class, FilterSecret.class, FilterIgnore.class)) {
            if (annotations.has(type)) {
                return annotations.get(type);
            }
        }
        return null;
    }

    private static boolean isAbstract(ExecutableElement getter) {
        return getter.getModifiers().contains(Modifier.ABSTRACT)
                && !OBJECT_METHODS.contains(getter.getSimpleName().toString());
    }

    /** Follows the JavaBeans rule, as JPA does: {@code getName} gives {@code name}, and {@code getURL} gives {@code URL}. */
    static String propertyName(ExecutableElement getter) {
        String name = getter.getSimpleName().toString();
        int prefix = hasPrefix(getter, "get") ? 3 : hasPrefix(getter, "is") && givesBoolean(getter) ? 2 : 0;
        String rest = name.substring(prefix);
        boolean acronym = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
        return prefix == 0 || acronym ? rest : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
    }

    private static boolean hasPrefix(ExecutableElement getter, String prefix) {
        String name = getter.getSimpleName().toString();
        return name.startsWith(prefix)
                && name.length() > prefix.length()
                && !Character.isLowerCase(name.charAt(prefix.length()));
    }

    private static boolean givesBoolean(ExecutableElement getter) {
        TypeMirror type = getter.getReturnType();
        return type.getKind() == TypeKind.BOOLEAN || Mirrors.nameOf(type).equals(Boolean.class.getName());
    }

    /** Returns what follows {@code get} for a field, which is {@code Name} for both {@code name} and {@code _name}. */
    public static String capitalized(String name) {
        String word = name.length() > 1 && name.charAt(0) == '_' ? name.substring(1) : name;
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
