package dev.filterable.processor.internal.property;

import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Hierarchy;
import dev.filterable.processor.internal.compiler.Mirrors;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The attributes that JPA maps on an entity or an embeddable, whether or not generated code could read them. */
public final class PersistentAttributes {
    private static final String[] RELATIONS = {"ManyToOne", "OneToOne", "OneToMany", "ManyToMany"};

    /**
     * One attribute.
     *
     * @param property its field and getters, with the type that JPA stores
     */
    public record Attribute(Property property, boolean isNavigable) {
        public String name() {
            return property.name();
        }

        public boolean isRelation() {
            return property.annotations().hasJpa(RELATIONS);
        }
    }

    private final EntityContext context;
    private final DeclaredType owner;
    private final Map<String, Attribute> byName = new LinkedHashMap<>();
    private final boolean isAnnotated;

    /** Reads a class. The context gets the mistakes in its annotations, which are none of a DTO's business. */
    public PersistentAttributes(EntityContext context, DeclaredType owner) {
        this.context = context;
        this.owner = owner;
        List<Property> properties = new PropertyFinder(context, owner).find();
        AnnotationIndex onClass = AnnotationIndex.on(owner.asElement());
        this.isAnnotated = onClass.hasAnyJpa();
        boolean byGetters = usesPropertyAccess(onClass, properties);
        for (Property property : properties) {
            if (!byGetters
                    || !property.getters().isEmpty()
                    || property.annotations().hasAnyJpa()) {
                add(property, byGetters);
            }
        }
        if (byGetters) {
            addGettersWithSetters();
        }
    }

    private static boolean usesPropertyAccess(AnnotationIndex onClass, List<Property> properties) {
        AnnotationUse access = onClass.jpa("Access");
        if (access != null) {
            return access.text("value").equals("PROPERTY");
        }
        return properties.stream()
                .map(property -> property.annotations().jpa("Id", "EmbeddedId"))
                .anyMatch(id -> id != null && id.element().getKind() == ElementKind.METHOD);
    }

    /** Under property access, {@code getTitle()} makes the attribute {@code title} even if its field is {@code mTitle}. */
    private void addGettersWithSetters() {
        Hierarchy hierarchy = new Hierarchy(context, Mirrors.elementOf(owner));
        for (Element member : hierarchy.members()) {
            String method = member.getSimpleName().toString();
            boolean hasSetter =
                    !hierarchy.setters(method.replaceFirst("^(get|is)", "set")).isEmpty();
            if (Hierarchy.isGetter(member) && hasSetter) {
                List<Element> getters = List.copyOf(hierarchy.getters(method));
                String name = PropertyFinder.propertyName((ExecutableElement) member);
                add(new Property(name, getters, new AnnotationIndex(getters), null, member.asType(), false), true);
            }
        }
    }

    private void add(Property property, boolean byGetters) {
        if (property.element().getModifiers().contains(Modifier.TRANSIENT)
                || property.annotations().hasJpa("Transient")) {
            return;
        }
        Element mapped =
                byGetters && !property.getters().isEmpty() ? property.getters().get(0) : property.element();
        TypeMirror member = context.compilation().types().asMemberOf(owner, mapped);
        TypeMirror type = member instanceof ExecutableType getter ? getter.getReturnType() : member;
        Property stored =
                new Property(property.name(), property.declarations(), property.annotations(), null, type, false);
        byName.putIfAbsent(stored.name(), new Attribute(stored, isNavigable(stored)));
    }

    /** Tells whether a query can reach into an attribute. Of a class that is mapped in XML, only its types are known. */
    private boolean isNavigable(Property attribute) {
        TypeMirror item = Mirrors.itemOf(context.compilation().types(), attribute.type());
        TypeElement held = Mirrors.applicationClass(item == null ? attribute.type() : item);
        return held != null
                && (!isAnnotated
                        || attribute.annotations().hasJpa(RELATIONS)
                        || attribute.annotations().hasJpa("Embedded", "EmbeddedId")
                        || AnnotationIndex.on(held).hasJpa("Embeddable"));
    }

    public @Nullable Attribute named(String name) {
        return byName.get(name);
    }

    public Collection<Attribute> all() {
        return byName.values();
    }

    /** Returns the names of the attributes that make up the id. */
    public List<String> id() {
        List<String> declared = byName.values().stream()
                .filter(attribute -> attribute.property().isDeclaredId())
                .map(Attribute::name)
                .toList();
        return declared.isEmpty() && !isAnnotated && byName.containsKey("id") ? List.of("id") : declared;
    }
}
