package dev.filterable.processor;

import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.processor.internal.compiler.Compilation;
import dev.filterable.processor.internal.compiler.Options;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.write.FiltersClass;
import dev.filterable.processor.internal.write.FiltersClass.Surroundings;
import dev.filterable.rest.OpenApi;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Writes every file, each through the {@link Filer} and with one originating type, as incremental builds demand. */
final class Output {
    /** The classes of {@code java.lang} that generated code names. */
    private static final List<String> JAVA_LANG = List.of(
            "Boolean",
            "Byte",
            "Double",
            "Float",
            "Integer",
            "Long",
            "Short",
            "String",
            "SuppressWarnings",
            "Class",
            "Object",
            "IllegalStateException",
            "ReflectiveOperationException",
            "RuntimeException");

    private final Compilation compilation;
    private final Filer filer;
    private final Map<String, Surroundings> packages = new HashMap<>();

    Output(Compilation compilation, Filer filer) {
        this.compilation = compilation;
        this.filer = filer;
    }

    void writeClass(TypeElement origin, Entity entity) throws IOException {
        Surroundings surroundings =
                packages.computeIfAbsent(entity.type().packageName(), name -> surroundingsOf(origin, name));
        String source = FiltersClass.source(entity, surroundings);
        String name = Entity.filtersOf(entity.type()).canonicalName();
        try (Writer out = filer.createSourceFile(name, origin).openWriter()) {
            out.write(source);
        }
    }

    private Surroundings surroundingsOf(TypeElement origin, String packageName) {
        String prefix = packageName.isEmpty() ? "" : packageName + ".";
        return new Surroundings(
                compilation.typeSeenFrom(origin, "javax.annotation.processing.Generated") != null,
                JAVA_LANG.stream().anyMatch(name -> compilation.typeSeenFrom(origin, prefix + name) != null));
    }

    void writeDocuments(TypeElement origin, Entity entity, Schema<?> schema) throws IOException {
        Options options = compilation.options();
        Settings settings =
                Settings.defaults().withNaming(options.naming()).withCompactOpenApi(options.compactOpenApi());
        RequestContext context = RequestContext.defaults().withSettings(settings);
        for (QueryDialect dialect : entity.dialects()) {
            String path = "META-INF/filterable/openapi/" + dialect.id() + "/"
                    + entity.type().canonicalName() + ".json";
            byte[] document = OpenApi.document(schema, dialect, context).getBytes(StandardCharsets.UTF_8);
            try (OutputStream out = createResource(origin, path).openOutputStream()) {
                out.write(document);
            }
        }
    }

    private FileObject createResource(TypeElement origin, String path) throws IOException {
        try {
            return filer.createResource(StandardLocation.CLASS_OUTPUT, "", path, origin);
        } catch (FilerException refused) {
            // A compilation of several modules at once must be told which of them the file is for.
            ModuleElement module = compilation.elements().getModuleOf(origin);
            if (module == null || module.isUnnamed()) {
                throw refused;
            }
            return filer.createResource(StandardLocation.CLASS_OUTPUT, module.getQualifiedName() + "/", path, origin);
        }
    }
}
