package dev.filterable.processor.internal.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Hierarchy;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.model.Dto;
import dev.filterable.processor.internal.property.EntityAttribute;
import dev.filterable.processor.internal.property.Property;
import dev.filterable.processor.internal.property.PropertyFinder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds the constructor, setters and fields through which generated code fills a DTO. */
final class DtoConstruction {
    private static final Map<String, Dto.Form> CONTAINERS = Map.of(
            "java.util.Optional", Dto.Form.OPTIONAL,
            "java.lang.Iterable", Dto.Form.LIST,
            "java.util.Collection", Dto.Form.LIST,
            "java.util.List", Dto.Form.LIST,
            "java.util.Set", Dto.Form.SET);

    private final EntityContext context;
    private final Types types;
    private final TypeElement type;
    private final Hierarchy hierarchy;
    private final Map<String, Property> properties = new LinkedHashMap<>();
    private final Map<String, Dto.Part> parts = new LinkedHashMap<>();
    private final Set<String> withheld;

    DtoConstruction(
            EntityContext context, List<Property> all, Map<String, EntityAttribute> shown, Set<String> withheld) {
        this.withheld = withheld;
        this.context = context;
        this.types = context.compilation().types();
        this.type = context.entity();
        this.hierarchy = new Hierarchy(context, type);
        all.forEach(property -> properties.put(property.name(), property));
        shown.forEach((name, attribute) ->
                parts.put(name, new Dto.Part(name, attribute.path(), attribute.nested(), attribute.conversion())));
    }

    Dto of(ClassName entity) {
        if (AnnotationIndex.on(type).all().stream()
                .anyMatch(annotation -> annotation.name().startsWith("lombok."))) {
            // It may yet add constructors and setters, and with them remove the default constructor.
            context.findings().awaitLombok();
        }
        Dto best = Dto.incomplete(
                entity,
                context.name() + " has no visible constructor whose parameters are named and typed as its members are");
        // The longest constructor comes last, so that its obstacle is the one that is reported.
        for (ExecutableElement constructor : constructors()) {
            Dto made = through(constructor, entity);
            if (made != null && (made.obstacle() == null || best.obstacle() != null)) {
                best = made;
            }
        }
        return best;
    }

    private List<ExecutableElement> constructors() {
        Set<Modifier> modifiers = type.getModifiers();
        boolean isInner = type.getKind() == ElementKind.CLASS
                && type.getNestingKind().isNested()
                && !modifiers.contains(Modifier.STATIC);
        if (isInner || modifiers.contains(Modifier.ABSTRACT)) {
            return List.of();
        }
        return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .filter(constructor -> context.isVisible(constructor) && !Mirrors.throwsChecked(constructor))
                .sorted(Comparator.<ExecutableElement>comparingInt(
                                constructor -> constructor.getParameters().size())
                        .thenComparing(constructor -> String.join(",", parameterNames(constructor))))
                .toList();
    }

    /** A class file may lack the names of parameters, but never those of a record's components. */
    private List<String> parameterNames(ExecutableElement constructor) {
        List<? extends Element> components = type.getRecordComponents();
        List<? extends VariableElement> parameters = constructor.getParameters();
        boolean isCanonical = components.size() == parameters.size();
        for (int i = 0; isCanonical && i < components.size(); i++) {
            isCanonical = types.isSameType(
                    types.erasure(components.get(i).asType()),
                    types.erasure(parameters.get(i).asType()));
        }
        return (isCanonical ? components : parameters)
                .stream().map(each -> each.getSimpleName().toString()).toList();
    }

    /** Returns null if the constructor takes anything but the DTO's members. */
    private @Nullable Dto through(ExecutableElement constructor, ClassName entity) {
        List<String> names = parameterNames(constructor);
        List<Dto.Argument> arguments = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Property property = properties.get(names.get(i));
            TypeMirror parameter = constructor.getParameters().get(i).asType();
            if (property == null || !holdsSame(parameter, property)) {
                return null;
            }
            Dto.Argument argument = argument(property, parameter);
            if (argument == null || isMissing(property)) {
                return Dto.incomplete(entity, obstacleOf(property));
            }
            arguments.add(argument);
        }
        List<Dto.Assignment> assignments = new ArrayList<>();
        for (Property property : properties.values()) {
            if (names.contains(property.name())) {
                continue;
            }
            Dto.Assignment assignment = assignment(property);
            boolean hasPart = parts.containsKey(property.name());
            if (assignment != null && hasPart) {
                assignments.add(assignment);
            } else if (assignment == null ? hasPart && DtoReader.isWritten(property) : isMissing(property)) {
                // What has neither an attribute nor a setter is a constant, or is computed by its getter.
                return Dto.incomplete(entity, obstacleOf(property));
            }
        }
        context.use(constructor);
        List<Dto.Part> used = Stream.concat(
                        arguments.stream(), assignments.stream().map(Dto.Assignment::value))
                .flatMap(argument -> Stream.ofNullable(argument.part()))
                .toList();
        return new Dto(entity, used, arguments, assignments, null);
    }

    /** Tells whether callers would see a property stay empty, as only a secret is meant to. */
    private boolean isMissing(Property property) {
        return !parts.containsKey(property.name())
                && DtoReader.isWritten(property)
                && !property.annotations().has(FilterSecret.class);
    }

    private String obstacleOf(Property property) {
        String label = context.name() + "." + property.name();
        if (isMissing(property) && withheld.contains(property.name())) {
            return label + " is marked @FilterIgnore, so its stored value may not be meant for callers";
        }
        return isMissing(property)
                ? "no attribute of the same name and type backs " + label
                : "no visible constructor, setter or field takes " + label
                        + " as a plain value, an Optional, a List, a Set or a Map";
    }

    private Dto.@Nullable Assignment assignment(Property property) {
        String word = PropertyFinder.capitalized(property.name());
        List<Element> writers = new ArrayList<>(hierarchy.setters("set" + word));
        writers.addAll(hierarchy.setters("set" + word.replaceFirst("^Is(?=\\p{Lu})", "")));
        hierarchy.fields(property.name()).stream()
                .limit(1)
                .filter(field -> !field.getModifiers().contains(Modifier.FINAL))
                .forEach(writers::add);
        for (Element writer : writers) {
            Dto.Argument value = isCallable(writer) ? argumentFor(writer, property) : null;
            if (value != null) {
                context.use(writer);
                return new Dto.Assignment(
                        writer.getSimpleName().toString(), writer.getKind() == ElementKind.METHOD, value);
            }
        }
        return null;
    }

    private boolean isCallable(Element writer) {
        return context.isVisible(writer)
                && !(writer instanceof ExecutableElement setter && Mirrors.throwsChecked(setter));
    }

    private Dto.@Nullable Argument argumentFor(Element writer, Property property) {
        TypeMirror member = types.asMemberOf((DeclaredType) type.asType(), writer);
        TypeMirror taken = member instanceof ExecutableType setter
                ? setter.getParameterTypes().get(0)
                : member;
        return holdsSame(taken, property) ? argument(property, taken) : null;
    }

    private boolean holdsSame(TypeMirror taken, Property property) {
        return Mirrors.isSameBoxed(types, contentOf(taken), contentOf(property.type()));
    }

    private TypeMirror contentOf(TypeMirror holder) {
        TypeMirror content = ShapeReader.withoutOptional(holder);
        return Objects.requireNonNullElse(Mirrors.itemOf(types, content), content);
    }

    /** Returns null for a type that generated code cannot name, and for a container that it cannot make. */
    private Dto.@Nullable Argument argument(Property property, TypeMirror taken) {
        Dto.Part part = parts.get(property.name());
        if (!context.canName(taken)) {
            return null;
        } else if (taken.getKind().isPrimitive()) {
            return new Dto.Argument(part, Dto.Form.PRIMITIVE, TypeName.get(taken));
        }
        Dto.Form container = CONTAINERS.get(Mirrors.nameOf(taken));
        List<? extends TypeMirror> arguments =
                taken instanceof DeclaredType declared ? declared.getTypeArguments() : List.of();
        if (container != null && arguments.size() == 1) {
            TypeMirror content = Mirrors.upperBound(arguments.get(0));
            return isSpecialContainer(content) || content.getKind() == TypeKind.WILDCARD
                    ? null
                    : new Dto.Argument(part, container, TypeName.get(content));
        }
        return isSpecialContainer(taken) ? null : new Dto.Argument(part, Dto.Form.PLAIN, TypeName.get(taken));
    }

    /** A back end hands over any collection, and any map. */
    private boolean isSpecialContainer(TypeMirror taken) {
        boolean isMap = !Mirrors.argumentsAs(types, taken, Map.class).isEmpty();
        return Mirrors.itemOf(types, taken) != null
                || (isMap && !Mirrors.nameOf(taken).equals(Map.class.getName()));
    }
}
