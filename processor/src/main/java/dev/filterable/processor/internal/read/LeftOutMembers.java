package dev.filterable.processor.internal.read;

import dev.filterable.annotation.FilterIgnore;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Hierarchy;
import dev.filterable.processor.internal.compiler.Kotlin;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.property.FieldAccess;
import dev.filterable.processor.internal.property.HiddenGetters;
import dev.filterable.processor.internal.property.Property;
import dev.filterable.processor.internal.property.PropertyPath;
import dev.filterable.processor.internal.report.Note;
import dev.filterable.processor.internal.report.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;

/**
 * Notes the members that a type lost although nobody hid them. It reads the type again as if it had opted in, and so
 * knows which of them that would bring back.
 */
final class LeftOutMembers {
    private static final String OPT_IN = "To expose one of these, mark it @FilterField. To expose them all, set"
            + " @Filterable(extendedTypes = true):";
    private static final String UNSUPPORTED = "These cannot be filtered as they are. Name a ValueConverter for the type"
            + " in @Filterable(converters), or mark the type @Filterable:";
    private static final String VALUE_CLASSES = "These hold a Kotlin value class, and kapt does not show their getters."
            + " To expose one as its underlying value, mark it @FilterField:";
    private static final String BEHIND_HIDDEN_GETTER = "These have no getter, and a hidden getter of another name could"
            + " return them. If one is safe to expose, mark it @FilterField:";
    private static final String CLOSED = "These have no getter, and lie in a module that does not open their package to"
            + " this one. Add a getter or an 'opens' directive:";

    private final EntityContext context;
    private final Set<String> exposed = new HashSet<>();
    private final List<PropertyPath> candidates;

    private LeftOutMembers(EntityContext context, List<PropertyPath> candidates, List<MemberModel> members) {
        this.context = context;
        this.candidates = candidates;
        members.forEach(member -> exposed.add(member.names().property()));
    }

    static void note(
            EntityContext context, AnnotationUse filterable, List<PropertyPath> candidates, List<MemberModel> members) {
        if (context.compilation().options().notesLeftOut()
                && !filterable.isTrue("annotatedOnly")
                && !context.findings().hasMistakes()) {
            new LeftOutMembers(context, candidates, members).note(filterable);
        }
    }

    private void note(AnnotationUse filterable) {
        if (candidates.stream().allMatch(candidate -> isExposed(candidate) || isHiddenByUs(candidate))) {
            return;
        }
        EntityContext optedIn = context.asIfOptedIn();
        ValueReader values = new ValueReader(optedIn, filterable);
        ShapeReader shapes = new ShapeReader(optedIn, values);
        List<String> needOptIn = new ArrayList<>();
        List<String> unsupported = new ArrayList<>();
        List<String> valueClasses = new ArrayList<>();
        List<String> behindHiddenGetter = new ArrayList<>();
        List<String> closed = new ArrayList<>();
        for (PropertyPath candidate :
                context.takesExtendedTypes() ? candidates : MemberCandidates.of(optedIn, values, null)) {
            Property property = candidate.property();
            if (isExposed(candidate) || isHiddenByUs(candidate) || candidate.hiddenByOuter() || property.isHidden()) {
                continue;
            }
            String name = candidate.names().property();
            if (property.reader() == null && Kotlin.hasUnseenGetter(property.element())) {
                valueClasses.add(name);
            } else if (property.reader() == null) {
                // Any other field with no getter is the private state of a class.
                boolean mapped =
                        AnnotationIndex.on(Mirrors.ownerOf(property.element())).hasAnyJpa();
                if (mapped && !new FieldAccess(context).canOpen(property.element())) {
                    closed.add(name);
                } else if (mapped && new HiddenGetters(optedIn, holderOf(candidate)).mayReturn(property)) {
                    behindHiddenGetter.add(name);
                }
            } else if (shapes.read(candidate) == null) {
                String noId = RelationIds.isMappedAsRelation(candidate) ? ", whose rows have no single id to show" : "";
                unsupported.add(name + " " + typeOf(candidate) + noId);
            } else {
                needOptIn.add(name + " " + reasonFor(candidate));
            }
        }
        String lists = list(OPT_IN, needOptIn)
                + list(UNSUPPORTED, unsupported)
                + list(VALUE_CLASSES, valueClasses)
                + list(BEHIND_HIDDEN_GETTER, behindHiddenGetter)
                + list(CLOSED, closed);
        if (!lists.isEmpty()) {
            context.note(Site.of(context.entity()), Note.LEFT_OUT, context.name(), lists);
        }
    }

    private DeclaredType holderOf(PropertyPath candidate) {
        PropertyPath outer = candidate.outer();
        return (DeclaredType)
                (outer == null
                        ? context.entity().asType()
                        : ShapeReader.withoutOptional(outer.property().type()));
    }

    private static String list(String heading, List<String> members) {
        return members.isEmpty()
                ? ""
                : members.stream().collect(Collectors.joining("\n  - ", "\n" + heading + "\n  - ", ""));
    }

    /** Opting in may name a member after its getter, so it counts as exposed under its field's name too. */
    private boolean isExposed(PropertyPath candidate) {
        return exposed.contains(candidate.names().property()) || exposed.contains(fieldPathOf(candidate));
    }

    private static String fieldPathOf(PropertyPath candidate) {
        return candidate.path().stream()
                .map(step -> step.element().getSimpleName().toString())
                .collect(Collectors.joining("."));
    }

    private static boolean isHiddenByUs(PropertyPath candidate) {
        return candidate.isSecret() || candidate.property().annotations().has(FilterIgnore.class);
    }

    private String reasonFor(PropertyPath candidate) {
        for (Property step : candidate.path()) {
            Element reader = step.reader();
            if (reader != null && Hierarchy.isInstanceField(reader) && !context.isVisible(reader)) {
                return step.equals(candidate.property())
                        ? "has no getter"
                        : "lies in " + step.name() + ", which has no getter";
            } else if (reader != null && Kotlin.isInternal(reader)) {
                return step.equals(candidate.property())
                        ? "is internal"
                        : "lies in " + step.name() + ", which is internal";
            }
        }
        String name = candidate.names().property();
        PropertyPath asRead = candidates.stream()
                .filter(each -> each.names().property().equals(name))
                .findFirst()
                .orElse(null);
        if (asRead == null) {
            return "has a getter that is not named after a field";
        }
        return asRead.property().hiddenFromJson() ? "has @JsonIgnore on a deprecated getter" : typeOf(candidate);
    }

    private static String typeOf(PropertyPath candidate) {
        String type = Mirrors.display(candidate.property().type());
        return RelationIds.isMappedAsRelation(candidate) ? "is a relation of the type " + type : "has the type " + type;
    }
}
