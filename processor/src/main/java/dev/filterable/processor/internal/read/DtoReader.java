package dev.filterable.processor.internal.read;

import com.palantir.javapoet.ClassName;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.processor.internal.check.ExposureCheck;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.model.Dto;
import dev.filterable.processor.internal.property.EntityAttribute;
import dev.filterable.processor.internal.property.PersistentAttributes;
import dev.filterable.processor.internal.property.Property;
import dev.filterable.processor.internal.property.PropertyFinder;
import dev.filterable.processor.internal.report.Findings;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Note;
import dev.filterable.processor.internal.report.Site;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Maps each property of a DTO to the attribute of its entity that it shows. */
final class DtoReader {
    private final EntityContext context;
    private final DeclaredType entity;
    private final boolean annotatedOnly;
    private final ValueReader values;
    private final AttributePaths paths;
    private final List<Property> properties;
    private final Map<String, EntityAttribute> shown = new LinkedHashMap<>();
    private final Set<String> withheld = new HashSet<>();

    DtoReader(EntityContext context, DeclaredType entity, AnnotationUse filterable, ValueReader values) {
        this.values = values;
        this.context = context;
        this.entity = entity;
        this.annotatedOnly = filterable.isTrue("annotatedOnly");
        this.paths = new AttributePaths(context, entity);
        this.properties =
                new PropertyFinder(context, (DeclaredType) context.entity().asType()).find();
        context.use(entity.asElement());
        for (Property property : properties) {
            EntityAttribute attribute =
                    map(property, isExposed(property) ? context : context.reportingTo(new Findings()));
            if (attribute != null) {
                shown.put(property.name(), attribute);
            }
        }
    }

    /** Returns the attribute behind a property, or null if it has none or requests may not name it. */
    @Nullable
    EntityAttribute attributeOf(Property property) {
        return isExposed(property) ? shown.get(property.name()) : null;
    }

    /** Returns how the DTO is made, and prints a note if generated code cannot make it. */
    Dto dto() {
        Dto dto =
                new DtoConstruction(context, properties, shown, withheld).of(ClassName.get(Mirrors.elementOf(entity)));
        if (dto.obstacle() != null && !context.findings().hasMistakes()) {
            context.note(
                    Site.of(context.entity()),
                    Note.NEEDS_MAPPER,
                    context.name(),
                    dto.obstacle(),
                    Mirrors.display(entity));
        }
        return dto;
    }

    /** Tells whether callers see a property in the DTO's JSON. */
    static boolean isWritten(Property property) {
        return property.reader() != null
                && !property.hiddenFromJson()
                && !property.element().getModifiers().contains(Modifier.TRANSIENT)
                && property.annotations().jackson("JsonBackReference") == null;
    }

    /** Tells whether the author leaves a property open to requests. */
    static boolean isOffered(Property property) {
        return !property.isLeftOut()
                && !property.annotations().has(FilterSecret.class)
                && (property.settings() != null || isWritten(property));
    }

    private boolean isExposed(Property property) {
        return isOffered(property)
                && (!annotatedOnly || property.settings() != null || paths.id().contains(property.name()));
    }

    /**
     * Tells whether a property's stored value must not be selected. The application's JSON library writes a whole DTO,
     * and these marks are also the answer to a password or a masked value, which the application's mapper kept out of it.
     */
    private boolean isWithheld(Property property, AttributePaths.Found found, String label) {
        if (property.annotations().has(FilterSecret.class)) {
            return true;
        } else if (!property.annotations().has(FilterIgnore.class) || !isWritten(property)) {
            return false;
        }
        // On a type that cannot be filtered anyway, such as byte[], the mark only accepts that fact.
        TypeMirror item = Mirrors.itemOf(context.compilation().types(), found.type());
        return found.last().isNavigable()
                || values.read(Objects.requireNonNullElse(item, found.type()), null, label) != null;
    }

    /** A path alone is needed to find the attribute, and does not say that its stored value is safe. */
    private static boolean acceptsStoredValue(Property property) {
        AnnotationUse settings = property.settings();
        return settings != null && !settings.written().keySet().equals(Set.of("path"));
    }

    private static String pathOf(Property property) {
        AnnotationUse settings = property.settings();
        return settings == null || settings.text("path").isEmpty() ? property.name() : settings.text("path");
    }

    /**
     * Returns a property's attribute, or null if they do not fit or the attribute is withheld.
     *
     * @param reporter takes the mistakes, which fail the build only if requests may name the property
     */
    private @Nullable EntityAttribute map(Property property, EntityContext reporter) {
        String label = context.name() + "." + property.name();
        AnnotationUse settings = property.settings();
        if (!context.isResolved(property.type(), property.element(), label)
                || (settings != null && !context.isResolved(settings, label))) {
            return null;
        }
        String path = pathOf(property);
        AttributePaths.End end = paths.follow(path);
        if (end instanceof AttributePaths.Fault fault) {
            Site site = settings != null && settings.has("path") ? settings.site("path") : Site.of(property.element());
            reporter.report(site, Mistake.NO_ATTRIBUTE, label, path, fault.reason());
            return null;
        }
        AttributePaths.Found found = (AttributePaths.Found) end;
        boolean nullable = paths.mayBeNull(found);
        DtoMemberType type = new DtoMemberType(reporter, values, property, label, path, found);
        if (!type.fits(nullable)) {
            return null;
        }
        if (isWithheld(property, found, label)) {
            withheld.add(property.name());
            return null;
        }
        if (!acceptsStoredValue(property)) {
            // What annotatedOnly keeps from requests is still selected, and shown.
            ExposureCheck check = new ExposureCheck(isOffered(property) ? context : reporter);
            for (PersistentAttributes.Attribute step : found.steps()) {
                check.checkEntityGetter(step.property(), Site.of(property.element()), label);
            }
        }
        // A relation can lead to a row that is hidden from the caller, even where its key is never null.
        boolean mayBeAbsent = nullable || found.steps().stream().anyMatch(PersistentAttributes.Attribute::isRelation);
        return new EntityAttribute(
                path,
                found.last().property().annotations(),
                mayBeAbsent,
                isKey(path),
                type.nested(),
                type.conversion());
    }

    private boolean isKey(String path) {
        List<String> id = paths.id();
        return id.contains(path)
                && properties.stream().map(DtoReader::pathOf).toList().containsAll(id);
    }
}
