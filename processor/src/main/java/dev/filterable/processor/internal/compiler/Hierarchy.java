package dev.filterable.processor.internal.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The members of a type and of its supertypes outside the JDK, private ones included. */
public final class Hierarchy {
    private final List<TypeElement> types = new ArrayList<>();
    private final List<Element> members = new ArrayList<>();
    private final Map<String, List<Element>> fields = new HashMap<>();
    private final Map<String, List<ExecutableElement>> getters = new HashMap<>();
    private final Map<String, List<ExecutableElement>> setters = new HashMap<>();

    public Hierarchy(EntityContext context, TypeElement type) {
        add(context, type);
    }

    private void add(EntityContext context, TypeElement type) {
        for (TypeMirror supertype : Mirrors.declaredSupertypes(type)) {
            String name = Mirrors.nameOf(supertype);
            DeclaredType declared = Mirrors.declared(supertype);
            if (declared == null) {
                context.isResolved(supertype, type, type.getSimpleName().toString());
            } else if (!name.startsWith("java.") && !types.contains(Mirrors.elementOf(declared))) {
                add(context, Mirrors.elementOf(declared));
            }
        }
        types.add(type);
        List<Element> enclosed = new ArrayList<>(type.getEnclosedElements());
        if (type.getKind() == ElementKind.RECORD) {
            // ECJ lists a record's fields alphabetically, and only its components in their order.
            Map<String, Integer> positions = new HashMap<>();
            type.getRecordComponents().forEach(each -> positions.put(nameOf(each), positions.size()));
            enclosed.sort(Comparator.comparingInt(member -> positions.getOrDefault(nameOf(member), positions.size())));
        }
        enclosed.forEach(this::index);
    }

    private static String nameOf(Element member) {
        return member.getSimpleName().toString();
    }

    private void index(Element member) {
        if (member.getKind() != ElementKind.FIELD && member.getKind() != ElementKind.METHOD) {
            return;
        }
        members.add(member);
        String name = nameOf(member);
        if (isInstanceField(member)) {
            fields.computeIfAbsent(name, key -> new ArrayList<>()).add(0, member);
        } else if (member instanceof ExecutableElement method) {
            if (isGetter(method)) {
                List<ExecutableElement> same = getters.computeIfAbsent(name, key -> new ArrayList<>());
                // A class's method beats that of an interface, even one that a subclass adds.
                boolean loses = isInInterface(method) && !same.isEmpty() && !isInInterface(same.get(0));
                same.add(loses ? same.size() : 0, method);
            } else if (name.startsWith("set") && method.getParameters().size() == 1) {
                setters.computeIfAbsent(name, key -> new ArrayList<>()).add(0, method);
            }
        }
    }

    private static boolean isInInterface(Element member) {
        return Mirrors.ownerOf(member).getKind().isInterface();
    }

    public static boolean isInstanceField(Element member) {
        return member.getKind() == ElementKind.FIELD && !member.getModifiers().contains(Modifier.STATIC);
    }

    public static boolean isGetter(Element member) {
        return member instanceof ExecutableElement method
                && method.getParameters().isEmpty()
                && method.getTypeParameters().isEmpty()
                && method.getReturnType().getKind() != TypeKind.VOID
                && !method.getModifiers().contains(Modifier.STATIC);
    }

    public List<TypeElement> types() {
        return types;
    }

    /** Returns a number that is greater for a member of a subtype than for one of its supertypes. */
    public int depthOf(Element member) {
        return types.indexOf(Mirrors.ownerOf(member));
    }

    /** Returns all fields and methods in the order of their declaration, those of supertypes first. */
    public List<Element> members() {
        return members;
    }

    /** Returns the instance fields of a name, the one that hides the others first. */
    public List<Element> fields(String name) {
        return fields.getOrDefault(name, List.of());
    }

    /** Returns the methods of a name that take nothing and give a value, the one that overrides the others first. */
    public List<ExecutableElement> getters(String name) {
        return getters.getOrDefault(name, List.of());
    }

    public List<ExecutableElement> setters(String name) {
        return setters.getOrDefault(name, List.of());
    }
}
