package dev.filterable.processor.internal.check;

import com.palantir.javapoet.ClassName;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Trait;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.model.Accessor.Form;
import dev.filterable.processor.internal.model.Shape;
import dev.filterable.processor.internal.model.Value;
import dev.filterable.processor.internal.report.Mistake;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.AnnotationValue;
import org.jspecify.annotations.Nullable;

/** Checks each setting of {@code @FilterField} against the member that carries it. */
public final class SettingsCheck {
    /**
     * One boolean setting.
     *
     * @param use what it is for, in the words of the error
     * @param once whether a type has it on one member at most
     */
    private record Flag(String name, @Nullable Trait trait, String use, boolean once, Predicate<Shape> suits) {}

    private final EntityContext context;
    private final List<Flag> flags;
    private final Map<String, String> holders = new HashMap<>();

    public SettingsCheck(EntityContext context) {
        this.context = context;
        ClassName self = ClassName.get(context.entity());
        flags = List.of(
                new Flag("key", null, "a single value", false, SettingsCheck::canBeKey),
                new Flag("uuidKey", Trait.UUID_KEY, "a UUID", true, shape -> isSingle(shape, Kind.UUID)),
                new Flag("naturalKey", Trait.NATURAL_KEY, "text", true, shape -> isSingle(shape, Kind.TEXT)),
                new Flag("search", Trait.SEARCHED, "text", false, shape -> isSingle(shape, Kind.TEXT)),
                new Flag(
                        "modificationTime",
                        Trait.MODIFICATION_TIME,
                        "a date with a time",
                        true,
                        shape -> isSingle(shape, Kind.INSTANT)),
                new Flag("ranked", Trait.RANKED, "an enum", false, shape -> isSingle(shape, Kind.ENUM)),
                new Flag("declaredOrder", null, "an enum", false, shape -> kindOf(shape) == Kind.ENUM),
                new Flag("strictChoices", null, "an enum", false, shape -> kindOf(shape) == Kind.ENUM),
                new Flag("wholeDays", null, "a date with a time", false, shape -> kindOf(shape) == Kind.INSTANT),
                new Flag(
                        "treeParent",
                        Trait.TREE_PARENT,
                        "a relation to one " + context.name(),
                        true,
                        shape -> shape instanceof Shape.Related related
                                && !related.many()
                                && related.target().equals(self)),
                new Flag("entries", null, "a map of values", false, shape -> endsWith(shape, Form.MAP_ENTRIES)),
                new Flag("address", null, "a String, Cidr or IPAddress", false, shape -> kindOf(shape) == Kind.ADDRESS),
                new Flag(
                        "network", null, "a String, Cidr or IPAddress", false, shape -> kindOf(shape) == Kind.NETWORK));
    }

    public static boolean canBeKey(Shape shape) {
        return shape instanceof Shape.Single && kindOf(shape) != Kind.JSON;
    }

    /** Tells whether a relation leads to the entries or the values of a map. */
    static boolean isMap(Shape shape) {
        return endsWith(shape, Form.MAP_ENTRIES) || endsWith(shape, Form.MAP_VALUES);
    }

    private static boolean endsWith(Shape shape, Form form) {
        return shape instanceof Shape.Related related && related.accessor().endsWith(form);
    }

    public static boolean isSingle(Shape shape, Kind kind) {
        return shape instanceof Shape.Single && kindOf(shape) == kind;
    }

    /** Returns the kind of a member's own values; null for a relation. */
    public static @Nullable Kind kindOf(Shape shape) {
        Value value = valueOf(shape);
        return value == null ? null : value.kind();
    }

    private static @Nullable Value valueOf(Shape shape) {
        if (shape instanceof Shape.Single single) {
            return single.value();
        }
        return shape instanceof Shape.Values values ? values.value() : null;
    }

    /** Reports the settings that do not suit the member, and returns the traits that the others give it. */
    public Set<Trait> check(AnnotationUse settings, Shape shape, String label) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        boolean bothIp = settings.isTrue("address") && settings.isTrue("network");
        if (bothIp) {
            context.report(settings.site("network"), Mistake.ADDRESS_AND_NETWORK, label);
        }
        for (Flag flag : flags) {
            boolean set =
                    settings.isTrue(flag.name()) && !(bothIp && flag.name().equals("network"));
            if (set && accepts(flag, settings, shape, label) && flag.trait() != null) {
                traits.add(flag.trait());
            }
        }
        if (!settings.list("customFields").isEmpty() && kindOf(shape) != Kind.JSON) {
            context.report(
                    settings.site("customFields"), Mistake.WRONG_SETTING, label, "customFields", "a Map<String, ?>");
        }
        if (settings.has("dayZone") && !settings.isTrue("wholeDays")) {
            context.report(
                    settings.site("dayZone"),
                    Mistake.WRONG_SETTING,
                    label,
                    "dayZone",
                    "a member with wholeDays = true");
        }
        checkLookups(settings, shape, label);
        return traits;
    }

    private boolean accepts(Flag flag, AnnotationUse settings, Shape shape, String label) {
        if (!flag.suits().test(shape)) {
            context.report(settings.site(flag.name()), Mistake.WRONG_SETTING, label, flag.name(), flag.use());
            return false;
        }
        String holder = flag.once() ? holders.putIfAbsent(flag.name(), label) : null;
        if (holder != null) {
            context.report(settings.site(flag.name()), Mistake.REPEATED_SETTING, label, flag.name(), holder);
        }
        return holder == null;
    }

    private void checkLookups(AnnotationUse settings, Shape shape, String label) {
        Value value = valueOf(shape);
        // A relation's lookups apply to the related rows' keys, of which text allows the most.
        Set<Lookup> possible = value == null ? Kind.TEXT.possibleLookups() : value.possibleLookups();
        for (AnnotationValue item : settings.list("lookups")) {
            Lookup lookup = Lookup.valueOf(AnnotationUse.textOf(item));
            if (!possible.contains(lookup)) {
                context.report(settings.site(item), Mistake.IMPOSSIBLE_LOOKUP, label, lookup, nounOf(value), possible);
            }
        }
    }

    private static String nounOf(@Nullable Value value) {
        if (value == null) {
            return "a relation";
        } else if (value instanceof Value.Plain plain && plain.type().isExtended()) {
            return "a " + plain.javaType();
        }
        return switch (value.kind()) {
            case TEXT -> "text";
            case ENUM -> "an enum";
            case INTEGER -> "a whole number";
            case DECIMAL -> "a decimal number";
            case BOOLEAN -> "a boolean";
            case UUID -> "a UUID";
            case DATE -> "a date";
            case INSTANT -> "a date with a time";
            case ADDRESS -> "an address";
            case NETWORK -> "a network";
            case JSON -> "a map of custom fields";
        };
    }
}
