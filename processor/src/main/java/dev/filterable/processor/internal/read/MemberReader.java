package dev.filterable.processor.internal.read;

import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Trait;
import dev.filterable.processor.internal.check.CredentialNames;
import dev.filterable.processor.internal.check.ExposureCheck;
import dev.filterable.processor.internal.check.SettingsCheck;
import dev.filterable.processor.internal.check.WireNames;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.javadoc.Descriptions;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.model.MemberNames;
import dev.filterable.processor.internal.model.Shape;
import dev.filterable.processor.internal.property.Property;
import dev.filterable.processor.internal.property.PropertyPath;
import dev.filterable.processor.internal.report.Mistake;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which properties are exposed, and with what names, lookups and traits. */
final class MemberReader {
    private record Exposed(PropertyPath candidate, Shape shape, boolean inKey) {}

    private final EntityContext context;
    private final AnnotationUse filterable;
    private final Set<Lookup> lookups;
    private final WireNames wireNames;
    private final ShapeReader shapes;
    private final SettingsCheck settingsCheck;
    private final ExposureCheck exposureCheck;
    private final Descriptions descriptions;

    MemberReader(EntityContext context, AnnotationUse filterable, ValueReader values, WireNames wireNames) {
        this.context = context;
        this.filterable = filterable;
        this.lookups = lookupsOf(filterable);
        this.wireNames = wireNames;
        this.shapes = new ShapeReader(context, values);
        this.settingsCheck = new SettingsCheck(context);
        this.exposureCheck = new ExposureCheck(context);
        this.descriptions = new Descriptions(context.compilation());
    }

    /** Returns what a type's members offer unless they say otherwise. */
    static Set<Lookup> lookupsOf(AnnotationUse filterable) {
        Set<Lookup> lookups = EnumSet.noneOf(Lookup.class);
        lookups.addAll(filterable.constants("lookups", Lookup.class, MemberModel.DEFAULT_LOOKUPS));
        if (filterable.isTrue("regex")) {
            lookups.addAll(Set.of(Lookup.REGEX, Lookup.IREGEX));
        }
        return lookups;
    }

    List<MemberModel> read(List<PropertyPath> candidates) {
        List<PropertyPath> key = context.isElement() ? List.of() : MemberCandidates.keyOf(candidates);
        List<Exposed> exposed = new ArrayList<>();
        for (PropertyPath candidate : candidates) {
            boolean inKey = key.contains(candidate);
            Shape shape = shapeIfExposed(candidate, inKey);
            if (shape != null) {
                boolean servesAsKey = inKey && !candidate.hiddenByOuter() && SettingsCheck.canBeKey(shape);
                exposed.add(new Exposed(candidate, shape, servesAsKey));
            }
        }
        // Part of a key identifies no row, so a type whose key is partly hidden has none.
        boolean wholeKey = exposed.stream().filter(Exposed::inKey).count() == key.size();
        List<MemberModel> members = new ArrayList<>();
        for (Exposed member : exposed) {
            members.add(modelOf(member.candidate(), member.shape(), wholeKey && member.inKey()));
        }
        if (!context.isElement()) {
            assumeUuidKey(members, wholeKey && key.size() == 1);
        }
        return members;
    }

    private @Nullable Shape shapeIfExposed(PropertyPath candidate, boolean inKey) {
        Property property = candidate.property();
        AnnotationUse settings = property.settings();
        boolean wanted = !filterable.isTrue("annotatedOnly") || candidate.isAnnotated() || inKey || context.isElement();
        if (!wanted || candidate.isSecret() || property.isLeftOut()) {
            return null;
        }
        AnnotationUse json = property.jsonName();
        if ((settings != null && !context.isResolved(settings, candidate.label()))
                || (json != null && !context.isResolved(json, candidate.label()))) {
            return null;
        }
        if (property.reader() == null) {
            context.report(candidate.site(), Mistake.UNREADABLE, candidate.label(), context.name());
            return null;
        }
        return shapes.read(candidate);
    }

    private MemberModel modelOf(PropertyPath candidate, Shape shape, boolean isKey) {
        MemberNames names = candidate.names();
        wireNames.claim(candidate, names);
        Set<Trait> traits = impliedTraits(candidate, shape, isKey);
        AnnotationUse settings = candidate.property().settings();
        Kind kind = SettingsCheck.kindOf(shape);
        if (settings != null) {
            traits.addAll(settingsCheck.check(settings, shape, candidate.label()));
            if (isKey && kind == Kind.INSTANT && settings.isTrue("wholeDays")) {
                // A date would name several rows where a request needs one.
                context.report(
                        settings.site("wholeDays"),
                        Mistake.WRONG_SETTING,
                        candidate.label(),
                        "wholeDays",
                        "a member that is not a key");
            }
        } else if (kind != null && CredentialNames.looksLikeOne(names, kind)) {
            context.report(candidate.site(), Mistake.CREDENTIAL, candidate.label());
        } else if (!candidate.hiddenByOuter()) {
            exposureCheck.check(candidate, shape);
        }
        AnnotationUse offering = candidate.settingsWith("lookups");
        Set<Lookup> offered = offering == null ? lookups : offering.constants("lookups", Lookup.class, lookups);
        return new MemberModel(
                names, descriptions.of(candidate.property()), offered, traits, shape, !candidate.hiddenByOuter());
    }

    private Set<Trait> impliedTraits(PropertyPath candidate, Shape shape, boolean isKey) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        AnnotationIndex annotations = candidate.property().annotations();
        boolean many = shape instanceof Shape.Values || (shape instanceof Shape.Related related && related.many());
        if (isKey) {
            traits.add(Trait.KEY);
        } else if (!many && isNullable(candidate)) {
            traits.add(Trait.NULLABLE);
        }
        if (candidate.isSet("computed", true)
                || (candidate.mapping().has("org.hibernate.annotations.Formula")
                        && !candidate.isSet("computed", false))) {
            traits.add(Trait.COMPUTED);
        }
        if (candidate.isSet("sortable", false)) {
            traits.add(Trait.UNSORTABLE);
        }
        AnnotationUse mapping = annotations.jpa("OneToMany", "ManyToMany");
        boolean inverse = mapping != null && !mapping.text("mappedBy").isEmpty();
        if (candidate.isSet("rendered", false) || (inverse && !candidate.isSet("rendered", true))) {
            traits.add(Trait.UNRENDERED);
        }
        return traits;
    }

    private boolean isNullable(PropertyPath candidate) {
        return (candidate.shown() == null || candidate.shown().nullable())
                && candidate.path().stream().anyMatch(step -> Nullness.isNullable(context.compilation(), step));
    }

    /** Where no member is marked, the UUID key is the key itself if that is one UUID, or else the UUID named uid. */
    private static void assumeUuidKey(List<MemberModel> members, boolean singleKey) {
        int chosen = -1;
        for (int i = 0; i < members.size(); i++) {
            MemberModel member = members.get(i);
            if (member.traits().contains(Trait.UUID_KEY)) {
                return;
            }
            boolean isKey = singleKey && member.traits().contains(Trait.KEY);
            boolean isUid = chosen < 0 && member.names().wire().equals("uid");
            if ((isKey || isUid) && SettingsCheck.isSingle(member.shape(), Kind.UUID)) {
                chosen = i;
            }
        }
        if (chosen >= 0) {
            members.set(chosen, members.get(chosen).with(Trait.UUID_KEY));
        }
    }
}
