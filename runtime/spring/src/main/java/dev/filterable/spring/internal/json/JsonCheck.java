package dev.filterable.spring.internal.json;

import dev.filterable.Field;
import dev.filterable.Member;
import dev.filterable.Schema;
import dev.filterable.spring.internal.json.MemberOutput.Outcome;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Warns, once for each, of members that an endpoint exposes though the application's mapper hides or may mask them. */
public final class JsonCheck {
    private static final Log LOG = LogFactory.getLog(JsonCheck.class);

    private final ApplicationJson json;
    private final List<String> acknowledged;
    private final Set<Member<?>> reported = new HashSet<>();

    /** What an endpoint lists, and the view that narrows it. */
    public record Exposure(Schema<?> schema, @Nullable Class<?> view) {}

    public JsonCheck(ApplicationJson json, List<String> acknowledged) {
        this.json = json;
        this.acknowledged = acknowledged;
    }

    public void run(List<Exposure> exposures) {
        try {
            JacksonMapper mapper = json.jackson();
            if (mapper != null) {
                exposures.stream().distinct().forEach(exposure -> check(exposure, mapper));
            } else if (!exposures.isEmpty()) {
                LOG.info("The application's JSON is not written by Jackson, so Filterable cannot tell which members it"
                        + " hides. List endpoints expose every member that has no @FilterIgnore or @FilterSecret.");
            }
        } catch (RuntimeException | LinkageError failure) {
            LOG.warn(
                    "Filterable could not compare its schemas with the application's JSON mapper. Set"
                            + " filterable.json-check.enabled=false to skip the comparison.",
                    failure);
        }
    }

    private void check(Exposure exposure, JacksonMapper mapper) {
        Class<?> view = exposure.view() != null ? exposure.view() : mapper.defaultView();
        for (MemberOutput output : SchemaComparison.of(exposure.schema(), mapper, view)) {
            if (needsWarning(output, exposure) && !isAcknowledged(output) && reported.add(output.member())) {
                LOG.warn(warning(output));
            }
        }
    }

    private static boolean needsWarning(MemberOutput output, Exposure exposure) {
        return switch (output.outcome()) {
            case WRITTEN -> false;
            case ALTERED, UNKNOWN -> true;
            // An endpoint's own view hides these from requests too. A filter method is never in any JSON.
            case OMITTED, OUT_OF_VIEW ->
                exposure.view() == null && !(output.member() instanceof Field<?, ?> field && field.isImplemented());
        };
    }

    private boolean isAcknowledged(MemberOutput output) {
        return Stream.of(
                        output.rowType().getSimpleName(),
                        output.rowType().getName(),
                        output.rowType().getName().replace('$', '.'))
                .flatMap(type -> Stream.of(type + "." + output.member().property(), type + ".*"))
                .anyMatch(acknowledged::contains);
    }

    private static String warning(MemberOutput output) {
        String attribute = output.member().property();
        boolean hides = output.outcome() == Outcome.OMITTED || output.outcome() == Outcome.OUT_OF_VIEW;
        return output.rowType().getName() + "." + attribute + " is exposed by Filterable as '"
                + output.member().name() + "', but the application's JSON mapper "
                + (hides ? "hides it" : "may hide or mask it") + ", because " + output.cause()
                + ". Mark it @FilterIgnore or @FilterSecret. If callers may see it, add "
                + output.rowType().getSimpleName() + "." + attribute + " to filterable.json-check.acknowledged.";
    }
}
