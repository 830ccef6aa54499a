package dev.filterable.processor.internal.read;

import dev.filterable.CustomField;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.property.PropertyPath;
import dev.filterable.processor.internal.report.Mistake;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the keys that are declared for a map of custom fields. */
final class CustomFieldReader {
    private CustomFieldReader() {}

    static List<CustomField> read(EntityContext context, PropertyPath candidate) {
        AnnotationUse settings = candidate.property().settings();
        if (settings == null) {
            return List.of();
        }
        List<CustomField> fields = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (AnnotationUse custom : settings.nested("customFields")) {
            String name = custom.text("name");
            CustomField.Type type =
                    custom.has("type") ? CustomField.Type.valueOf(custom.text("type")) : CustomField.Type.TEXT;
            List<String> options = custom.texts("options");
            String fault = names.add(name) ? faultOf(name, type, options) : "is declared twice. Remove one";
            if (fault == null) {
                fields.add(new CustomField(name, type, options));
            } else {
                context.report(custom.site(), Mistake.BAD_CUSTOM_FIELD, name, candidate.label(), fault);
            }
        }
        return fields;
    }

    private static @Nullable String faultOf(String name, CustomField.Type type, List<String> options) {
        if (name.isEmpty() || name.contains("__")) {
            return "is empty or holds '__', which separates a name from its lookup. Rename it";
        }
        if (type != CustomField.Type.SELECT) {
            return options.isEmpty() ? null : "has options, which only a select has. Set 'type = SELECT'";
        }
        return options.isEmpty() || Set.copyOf(options).size() < options.size()
                ? "is a select with no options, or with a repeated one. List each option once"
                : null;
    }
}
