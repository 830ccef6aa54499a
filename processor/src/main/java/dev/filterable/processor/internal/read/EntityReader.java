package dev.filterable.processor.internal.read;

import com.palantir.javapoet.ClassName;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.QueryDialect;
import dev.filterable.processor.internal.check.WireNames;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.Compilation;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.javadoc.Descriptions;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.property.PropertyPath;
import dev.filterable.processor.internal.report.Findings;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Site;
import dev.filterable.rest.Dialects;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads one filterable type into the model. */
public final class EntityReader {
    private final EntityContext context;
    private final AnnotationUse filterable;
    private final WireNames wireNames;

    private EntityReader(EntityContext context, AnnotationUse filterable) {
        this.context = context;
        this.filterable = filterable;
        this.wireNames = new WireNames(context);
    }

    /** Returns as much of the model as the mistakes leave, or null if no class can be generated for the type. */
    public static @Nullable Entity read(Compilation compilation, TypeElement type, Findings findings) {
        EntityContext context = new EntityContext(compilation, type, findings);
        AnnotationUse filterable = AnnotationIndex.on(type).get(Filterable.class);
        Mistake fault = faultOf(type);
        if (fault != null) {
            context.report(Site.of(type), fault, context.name());
            return null;
        }
        return filterable != null && context.isResolved(filterable, context.name())
                ? new EntityReader(context, filterable).read()
                : null;
    }

    /**
     * Reads a related type that has no {@code @Filterable}, with the lookups and converters of the type that leads to it.
     *
     * @param context from {@link EntityContext#inline}
     */
    static Entity readInline(EntityContext context) {
        AnnotationUse filterable =
                Objects.requireNonNull(AnnotationIndex.on(context.home()).get(Filterable.class));
        return new EntityReader(context, filterable).read();
    }

    private Entity read() {
        TypeElement type = context.entity();
        context.use(type);
        ValueReader values = new ValueReader(context, filterable);
        DtoReader dto = dtoReader(values);
        List<PropertyPath> candidates = MemberCandidates.of(context, values, dto);
        List<MemberModel> members =
                new ArrayList<>(new MemberReader(context, filterable, values, wireNames).read(candidates));
        MethodReader methods = new MethodReader(context, values, wireNames);
        members.addAll(methods.filters());
        if (members.isEmpty() && !context.findings().hasMistakes() && !context.isElement()) {
            context.report(Site.of(type), Mistake.NO_MEMBERS, context.name());
        }
        LeftOutMembers.note(context, filterable, candidates, members);
        boolean inline = context.outer() != null;
        List<String> secrets = secrets(candidates);
        List<String> ownParameters = inline ? List.of() : ownParameters();
        Map<String, String> shortcuts = inline ? Map.of() : shortcuts();
        return new Entity(
                ClassName.get(type),
                isPublic(type),
                new Descriptions(context.compilation()).of(type),
                MemberReader.lookupsOf(filterable),
                inline ? List.of() : dialects(),
                context.takesExtendedTypes() ? BooleanAliases.addedTo(members, wireNames) : members,
                secrets,
                ownParameters,
                shortcuts,
                methods.roles(),
                context.suppressedWarnings(),
                dto == null ? null : dto.dto());
    }

    private @Nullable DtoReader dtoReader(ValueReader values) {
        DeclaredType entity = context.backing();
        if (entity != null && Mirrors.applicationClass(entity) != null && context.canName(entity)) {
            return new DtoReader(context, entity, filterable, values);
        }
        AnnotationValue named = context.outer() == null ? filterable.value("entity") : null;
        if (named != null && named.getValue() instanceof TypeMirror type && type.getKind() != TypeKind.VOID) {
            context.report(filterable.site(named), Mistake.NOT_AN_ENTITY, context.name(), Mirrors.display(type));
        }
        return null;
    }

    /** Returns why no class can be generated for a type, if that is so. */
    static @Nullable Mistake faultOf(TypeElement type) {
        if (type.getKind() == ElementKind.ENUM || type.getKind() == ElementKind.ANNOTATION_TYPE) {
            return Mistake.NOT_A_ROW_TYPE;
        }
        boolean seesTypeParameters = true;
        for (Element level = type; level instanceof TypeElement outer; level = level.getEnclosingElement()) {
            if (outer.getModifiers().contains(Modifier.PRIVATE)) {
                return Mistake.PRIVATE_TYPE;
            }
            if (seesTypeParameters && !outer.getTypeParameters().isEmpty()) {
                return Mistake.GENERIC_TYPE;
            }
            seesTypeParameters &= outer.getKind() == ElementKind.CLASS
                    && !outer.getModifiers().contains(Modifier.STATIC);
        }
        return null;
    }

    private static boolean isPublic(@Nullable Element type) {
        return !(type instanceof TypeElement)
                || (type.getModifiers().contains(Modifier.PUBLIC) && isPublic(type.getEnclosingElement()));
    }

    private List<QueryDialect> dialects() {
        Map<String, QueryDialect> byName = new LinkedHashMap<>();
        filterable
                .constants("dialects", Dialect.class, EnumSet.allOf(Dialect.class))
                .forEach(builtIn -> byName.put(builtIn.id(), builtIn));
        for (AnnotationValue item : filterable.list("namedDialects")) {
            String name = AnnotationUse.textOf(item);
            try {
                byName.put(name, Dialects.named(name, EntityReader.class.getClassLoader()));
            } catch (IllegalArgumentException | ServiceConfigurationError notFound) {
                context.report(
                        filterable.site(item),
                        Mistake.UNKNOWN_DIALECT,
                        context.name(),
                        String.valueOf(notFound.getMessage()));
            }
        }
        return List.copyOf(byName.values());
    }

    private List<String> secrets(List<PropertyPath> candidates) {
        List<String> secrets = new ArrayList<>();
        for (PropertyPath candidate : candidates) {
            if (candidate.isSecret()) {
                String name = candidate.names().wire();
                wireNames.reserve(name, candidate.label(), candidate.nameSite());
                secrets.add(name);
            }
        }
        return secrets;
    }

    private List<String> ownParameters() {
        String label = "an own parameter of " + context.name();
        for (AnnotationValue item : filterable.list("ownParameters")) {
            String name = AnnotationUse.textOf(item);
            if (name.isBlank()) {
                context.report(filterable.site(item), Mistake.BAD_NAME, label, name, "is blank", "Remove it.");
            } else {
                wireNames.reserve(name, label, filterable.site(item));
            }
        }
        return filterable.texts("ownParameters");
    }

    private Map<String, String> shortcuts() {
        Map<String, String> shortcuts = new LinkedHashMap<>();
        for (AnnotationUse shortcut : filterable.nested("shortcuts")) {
            wireNames.claim(shortcut.text("name"), "a shortcut of " + context.name(), shortcut.site("name"));
            shortcuts.put(shortcut.text("name"), shortcut.text("path"));
        }
        return shortcuts;
    }
}
