package dev.filterable.processor.internal.read;

import dev.filterable.internal.util.Suggestions;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.property.PersistentAttributes;
import dev.filterable.processor.internal.report.Findings;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Follows dotted paths, such as {@code owner.lastName}, from the entity of a DTO. */
final class AttributePaths {
    /** Where a path ends: at an attribute, or at a fault. */
    sealed interface End {}

    /**
     * The attribute that a path names.
     *
     * @param steps all the attributes on the way, that one last
     * @param crossesCollection whether an earlier step is a collection, so that the path gives many values
     */
    record Found(List<PersistentAttributes.Attribute> steps, boolean crossesCollection) implements End {
        PersistentAttributes.Attribute last() {
            return steps.get(steps.size() - 1);
        }

        TypeMirror type() {
            return last().property().type();
        }
    }

    /** A path that leads nowhere, with a clause and further sentences that say why. */
    record Fault(String reason) implements End {}

    private final EntityContext context;
    private final DeclaredType entity;
    private final Map<String, PersistentAttributes> byClass = new HashMap<>();

    AttributePaths(EntityContext context, DeclaredType entity) {
        this.context = context;
        this.entity = entity;
    }

    End follow(String path) {
        List<PersistentAttributes.Attribute> steps = new ArrayList<>();
        DeclaredType owner = entity;
        int collections = 0;
        String[] names = path.split("\\.", -1);
        for (int i = 0; i < names.length; i++) {
            PersistentAttributes.Attribute step = attributesOf(owner).named(names[i]);
            if (step == null) {
                return unknown(owner, names, i);
            }
            steps.add(step);
            TypeMirror item = itemOf(step);
            context.isResolved(step.property().type(), context.entity(), Mirrors.display(owner) + "." + step.name());
            if (item != null && ++collections > 1) {
                return new Fault("that path has two collections. Show the inner one in a nested DTO.");
            }
            if (i < names.length - 1) {
                if (!step.isNavigable()) {
                    return new Fault(Mirrors.display(owner) + "." + step.name()
                            + " is neither a relation nor an embedded object. End the path there.");
                }
                owner = (DeclaredType) (item == null ? step.property().type() : item);
            }
        }
        return new Found(steps, collections == 1 && itemOf(steps.get(steps.size() - 1)) == null);
    }

    /** Tells whether a path gives null for some rows: its attribute may be null, or a row on the way may be missing. */
    boolean mayBeNull(Found found) {
        for (int i = 0; i < found.steps().size(); i++) {
            PersistentAttributes.Attribute step = found.steps().get(i);
            boolean isId =
                    step.property().annotations().hasJpa("Id", "EmbeddedId") || (i == 0 && id().contains(step.name()));
            if (isId && !step.isRelation()) {
                // No part of an id is null.
                return false;
            } else if (!isId && Nullness.isNullable(context.compilation(), step.property())) {
                return true;
            }
        }
        return false;
    }

    /** Returns the names of the entity's attributes that make up its id. */
    List<String> id() {
        return attributesOf(entity).id();
    }

    private @Nullable TypeMirror itemOf(PersistentAttributes.Attribute attribute) {
        return Mirrors.itemOf(
                context.compilation().types(), attribute.property().type());
    }

    private Fault unknown(DeclaredType owner, String[] names, int position) {
        String suggestion = position == 0 ? flattened(names[position]) : "";
        if (suggestion.isEmpty()) {
            suggestion = Suggestions.didYouMean(names[position], namesIn(owner));
        }
        return new Fault(Mirrors.display(owner) + " has no attribute '" + names[position] + "'." + suggestion
                + " Name the attribute with @FilterField(path), or mark the member @FilterIgnore.");
    }

    private List<String> namesIn(DeclaredType owner) {
        return attributesOf(owner).all().stream()
                .map(PersistentAttributes.Attribute::name)
                .sorted()
                .toList();
    }

    /** Suggests {@code owner.lastName} for {@code ownerLastName} or {@code ownerName}, as mappers flatten names. */
    private String flattened(String name) {
        for (String first : namesIn(entity)) {
            PersistentAttributes.Attribute step =
                    Objects.requireNonNull(attributesOf(entity).named(first));
            boolean startsWithWord = name.startsWith(first) && Character.isUpperCase(name.charAt(first.length()));
            if (startsWithWord && step.isNavigable() && itemOf(step) == null) {
                String rest = name.substring(first.length()).toLowerCase(Locale.ROOT);
                Optional<String> second = namesIn((DeclaredType) step.property().type()).stream()
                        .filter(inner -> inner.toLowerCase(Locale.ROOT).endsWith(rest))
                        .min(Comparator.comparingInt(String::length));
                if (second.isPresent()) {
                    return " Did you mean '" + first + "." + second.get() + "'?";
                }
            }
        }
        return "";
    }

    private PersistentAttributes attributesOf(DeclaredType owner) {
        return byClass.computeIfAbsent(Mirrors.nameOf(owner), name -> {
            Findings ofEntity = new Findings();
            PersistentAttributes attributes = new PersistentAttributes(context.reportingTo(ofEntity), owner);
            if (ofEntity.isUnresolved()) {
                context.report(
                        Site.of(context.entity()),
                        Mistake.UNRESOLVED,
                        context.name(),
                        "a supertype of " + Mirrors.display(owner));
            }
            return attributes;
        });
    }
}
