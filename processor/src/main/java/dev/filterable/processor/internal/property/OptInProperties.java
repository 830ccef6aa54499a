package dev.filterable.processor.internal.property;

import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Hierarchy;
import dev.filterable.processor.internal.compiler.Kotlin;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.report.Findings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Finds a type's properties with those that need an opt-in: fields with no getter, and getters that are not named after
 * their fields.
 */
public final class OptInProperties {
    /** What conventions add to a field's name, as in {@code mTitle}, {@code m_title}, {@code isActive} and {@code title_}. */
    private static final Pattern DECORATION = Pattern.compile("^(m|f|is)(?=\\p{Lu})|^m?_+|_+$");

    private final EntityContext context;
    private final boolean all;
    private final PropertyFinder finder;
    private final Hierarchy hierarchy;
    private final JpaAccess jpa;

    /** The getters that belong to no field, by the names of their properties. */
    private final Map<String, ExecutableElement> spareGetters = new LinkedHashMap<>();

    /** With {@code all} false, only the members that have {@code @FilterField} have opted in. */
    public OptInProperties(EntityContext context, DeclaredType owner, boolean all) {
        this.context = context;
        this.all = all;
        this.finder = new PropertyFinder(context, owner);
        this.hierarchy = finder.hierarchy();
        this.jpa = new JpaAccess(context, hierarchy);
    }

    public List<Property> find() {
        List<Property> usual = finder.find();
        if (!all && usual.stream().noneMatch(this::isOptedIn)) {
            return usual;
        }
        findSpareGetters(usual);
        HiddenGetters hiddenGetters = new HiddenGetters(context, finder, usual);
        List<Property> found = new ArrayList<>();
        for (Property property : usual) {
            if (property.hasField()) {
                found.add(isOptedIn(property) ? withReader(property, hiddenGetters) : property);
            } else if (found.stream().noneMatch(paired -> paired.declarations().contains(property.element()))) {
                found.add(property);
            }
        }
        if (all) {
            found.addAll(mappedGetters(found));
            found.replaceAll(this::withoutIgnoredTwin);
            found.replaceAll(this::hiddenIfOfIgnoredType);
        }
        return found;
    }

    /** Returns the property of a getter that has no field, or null if there is no such getter. */
    public @Nullable Property ofGetter(String method) {
        List<ExecutableElement> getters = hierarchy.getters(method);
        return getters.isEmpty()
                ? null
                : finder.property(PropertyFinder.propertyName(getters.get(0)), List.of(), List.of(method));
    }

    /** Release 0.1.0 read a visible field with {@code @FilterField} directly, and under its own name. */
    private boolean isOptedIn(Property property) {
        return all || (property.settings() != null && property.reader() == null);
    }

    static String plainNameOf(Property field) {
        return DECORATION.matcher(field.name()).replaceAll("");
    }

    private void findSpareGetters(List<Property> usual) {
        for (Element member : hierarchy.members()) {
            String method = member.getSimpleName().toString();
            if (Hierarchy.isGetter(member)) {
                ExecutableElement getter = hierarchy.getters(method).get(0);
                String name = PropertyFinder.propertyName(getter);
                boolean taken = usual.stream()
                        .filter(Property::hasField)
                        .anyMatch(each ->
                                each.name().equals(name) || each.getters().contains(getter));
                if (!taken && !name.equals(method) && context.isVisible(getter) && !Mirrors.throwsChecked(getter)) {
                    spareGetters.merge(name, getter, (first, later) -> method.startsWith("get") ? later : first);
                }
            }
        }
    }

    private Property withReader(Property property, HiddenGetters hiddenGetters) {
        Element field = property.element();
        String plainName = plainNameOf(property);
        String paired = spareGetters.keySet().stream()
                .filter(name ->
                        name.equalsIgnoreCase(plainName) && property.getters().isEmpty())
                .filter(name -> isSameType(property, spareGetters.get(name)))
                .findFirst()
                .orElse(null);
        if (paired != null) {
            return withGetter(property, paired);
        }
        // A DTO offers only what its JSON shows, even where it holds an embeddable.
        boolean mapped = property.reader() == null && !context.isInDto() && jpa.maps(field);
        // A getter that the processor cannot see may carry an annotation that hides the property.
        boolean wanted = (mapped && !Kotlin.hasUnseenGetter(field) && !hiddenGetters.mayReturn(property))
                || (property.reader() == null && property.settings() != null);
        return wanted && new FieldAccess(context).canOpen(field) ? property.readThrough(field) : property;
    }

    private boolean isSameType(Property field, @Nullable ExecutableElement getter) {
        TypeMirror returned = getter == null ? null : finder.typeOf(getter);
        return returned != null && Mirrors.isSameBoxed(context.compilation().types(), field.type(), returned);
    }

    /** The getter names the property, as it does in JSON. JPA names it after the one of the two that it maps. */
    private Property withGetter(Property field, String name) {
        spareGetters.remove(name);
        Property paired = finder.property(name, hierarchy.fields(field.name()), gettersOf(name));
        return paired.hiddenFromJson(paired.hiddenFromJson() || field.hiddenFromJson())
                .mappedAs(jpa.usesFields(field.element()) ? field.name() : name);
    }

    private List<String> gettersOf(String name) {
        String word = PropertyFinder.capitalized(name);
        return List.of("get" + word, "is" + word, "get" + name).stream()
                .distinct()
                .filter(method -> !hierarchy.getters(method).isEmpty())
                .toList();
    }

    /** Under property access, JPA maps each getter that has a setter, whatever its field is called. */
    private List<Property> mappedGetters(List<Property> found) {
        // Such a getter could be the way to a hidden field, and nothing tells whether it is.
        if (found.stream().anyMatch(property -> property.getters().isEmpty() && property.isHiddenOnPurpose())) {
            return List.of();
        }
        List<Property> mapped = new ArrayList<>();
        spareGetters.forEach((name, getter) -> {
            boolean hasSetter = !hierarchy
                    .setters(getter.getSimpleName().toString().replaceFirst("^(get|is)", "set"))
                    .isEmpty();
            if (hasSetter && found.stream().noneMatch(each -> each.name().equals(name)) && jpa.maps(getter)) {
                mapped.add(finder.property(name, List.of(), gettersOf(name)));
            }
        });
        return mapped;
    }

    /** Jackson writes no property whose type has {@code @JsonIgnoreType}. */
    private Property hiddenIfOfIgnoredType(Property property) {
        TypeElement type = Mirrors.applicationClass(property.type());
        boolean ignored = type != null
                && new Hierarchy(context.reportingTo(new Findings()), type)
                        .types().stream()
                                .anyMatch(each -> AnnotationIndex.on(each).jackson("JsonIgnoreType") != null);
        return ignored ? property.hiddenFromJson(true) : property;
    }

    /** {@code @JsonIgnore} on a deprecated {@code isX()} beside {@code getX()} is meant for that one method. */
    private Property withoutIgnoredTwin(Property property) {
        List<ExecutableElement> twins = property.getters().stream()
                .filter(getter -> context.compilation().elements().isDeprecated(getter))
                .filter(getter -> property.reader() instanceof ExecutableElement reader
                        && !reader.getSimpleName().contentEquals(getter.getSimpleName()))
                .toList();
        if (twins.isEmpty() || !property.hiddenFromJson()) {
            return property;
        }
        List<Element> others = property.annotations().all().stream()
                .map(annotation -> annotation.element())
                .filter(element -> !twins.contains(element))
                .distinct()
                .toList();
        AnnotationIndex annotations = new AnnotationIndex(others);
        return property.hiddenFromJson(finder.json().hides(property.name(), annotations)
                || finder.json().hides(property.element().getSimpleName().toString(), annotations));
    }
}
