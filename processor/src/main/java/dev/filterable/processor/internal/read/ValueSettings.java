package dev.filterable.processor.internal.read;

import dev.filterable.Kind;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.model.BuiltIn;
import dev.filterable.processor.internal.model.Value;
import dev.filterable.processor.internal.property.PropertyPath;
import dev.filterable.processor.internal.report.Mistake;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Applies the annotations of a member that change how its values are read. */
final class ValueSettings {
    private ValueSettings() {}

    /** Returns the type of a {@code Date} or a {@code Calendar} as JPA maps it, which is a timestamp by default. */
    static BuiltIn asMapped(BuiltIn type, AnnotationIndex mapping) {
        return asMapped(type, mapping, "");
    }

    /** As {@link #asMapped(BuiltIn, AnnotationIndex)}, for annotations whose names have a prefix such as "MapKey". */
    static Value asMapped(Value value, AnnotationIndex mapping, String prefix) {
        return value instanceof Value.Plain plain
                ? new Value.Plain(asMapped(plain.type(), mapping, prefix), plain.javaType())
                : value;
    }

    private static BuiltIn asMapped(BuiltIn type, AnnotationIndex mapping, String prefix) {
        boolean isDay = isMappedAs(mapping, prefix, "DATE", Types.DATE);
        if (!isDay && !isMappedAs(mapping, prefix, "TIME", Types.TIME)) {
            return type;
        }
        return switch (type) {
            case DATE_AS_TIMESTAMP -> isDay ? BuiltIn.DATE_AS_DAY : BuiltIn.DATE_AS_TIME;
            case CALENDAR_AS_TIMESTAMP -> isDay ? BuiltIn.CALENDAR_AS_DAY : BuiltIn.CALENDAR_AS_TIME;
            default -> type;
        };
    }

    private static boolean isMappedAs(AnnotationIndex mapping, String prefix, String temporalType, int jdbcType) {
        AnnotationUse temporal = mapping.jpa(prefix + "Temporal");
        AnnotationUse code = mapping.get("org.hibernate.annotations." + prefix + "JdbcTypeCode");
        return (temporal != null && temporal.text("value").equals(temporalType))
                || (code != null && code.text("value").equals(String.valueOf(jdbcType)));
    }

    /** Returns the value with the rules that its member opts in to. {@code SettingsCheck} reports unsuitable ones. */
    static Value adjusted(EntityContext context, Value value, PropertyPath candidate) {
        AnnotationUse settings = candidate.property().settings();
        if (settings == null) {
            return value;
        }
        ZoneId dayZone = value.kind() == Kind.INSTANT ? dayZone(context, settings, candidate) : null;
        boolean declaredOrder = value.kind() == Kind.ENUM && settings.isTrue("declaredOrder");
        boolean strictChoices = value.kind() == Kind.ENUM && settings.isTrue("strictChoices");
        return dayZone != null || declaredOrder || strictChoices
                ? new Value.Adjusted(value, dayZone, declaredOrder, strictChoices)
                : value;
    }

    private static @Nullable ZoneId dayZone(EntityContext context, AnnotationUse settings, PropertyPath candidate) {
        if (!settings.isTrue("wholeDays")) {
            return null;
        }
        try {
            return settings.has("dayZone") ? ZoneId.of(settings.text("dayZone")) : ZoneOffset.UTC;
        } catch (DateTimeException unknown) {
            context.report(settings.site("dayZone"), Mistake.UNKNOWN_ZONE, candidate.label(), settings.text("dayZone"));
            return null;
        }
    }
}
