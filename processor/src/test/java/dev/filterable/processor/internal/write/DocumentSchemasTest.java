package dev.filterable.processor.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.ClassName;
import dev.filterable.Field;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.Trait;
import dev.filterable.ValueType;
import dev.filterable.processor.FilterableProcessor;
import dev.filterable.processor.internal.compiler.Compilation;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.read.EntityReader;
import dev.filterable.processor.internal.report.Findings;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@link Constants} writes a schema as source code, and {@link DocumentSchemas} builds it as objects, so they cannot
 * share code. This keeps them in step.
 */
class DocumentSchemasTest {
    @Test
    void theSchemaForDocumentsEqualsTheGeneratedOne(@TempDir Path classes) throws Exception {
        Map<ClassName, Entity> entities = compile(Path.of("src/test/resources/schemas/Host.java"), classes);
        Schema<?> forDocuments = new DocumentSchemas(entities::get).of(ClassName.get("schemas", "Host"));

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Method schema = loader.loadClass("schemas.HostFilters").getMethod("schema");
            schema.setAccessible(true);
            Schema<?> generated = (Schema<?>) schema.invoke(null);

            assertThat(generated.members()).hasSize(13);
            assertThat(factsOf(forDocuments)).isEqualTo(factsOf(generated));
        }
    }

    private static List<Object> factsOf(Schema<?> schema) {
        return List.of(
                schema.name(),
                schema.description(),
                schema.isValues(),
                schema.isSecret("password"),
                schema.ownParameters(),
                schema.shortcuts(),
                schema.roles().keySet(),
                schema.members().stream().map(DocumentSchemasTest::factsOf).toList());
    }

    private static List<Object> factsOf(Member<?> member) {
        List<Object> facts = new ArrayList<>(List.of(
                member.name(),
                member.camelName(),
                member.aliases(),
                member.attribute(),
                member.description(),
                List.copyOf(member.lookups()),
                Arrays.stream(Trait.values()).filter(member::is).toList()));
        if (member instanceof Field<?, ?> field) {
            facts.addAll(List.of(field.isImplemented(), field.customFields(), factsOf(field.type())));
        }
        if (member instanceof Relation<?, ?> relation) {
            facts.addAll(List.of(relation instanceof ToMany, factsOf(relation.target())));
        }
        return facts;
    }

    private static List<Object> factsOf(ValueType<?> type) {
        return List.of(type.kind(), type.valueClass(), type.choices(), type.isConverted(), type.jsonSchema());
    }

    private static Map<ClassName, Entity> compile(Path source, Path classes) throws Exception {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        ModelCollector collector = new ModelCollector();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
            JavaCompiler.CompilationTask task = javac.getTask(
                    null, files, null, List.of("-d", classes.toString()), null, files.getJavaFileObjects(source));
            task.setProcessors(List.of(collector, new FilterableProcessor()));
            assertThat(task.call()).isTrue();
        }
        return collector.entities;
    }

    /** Reads the model as the real processor does, which keeps its own to itself. */
    @SupportedAnnotationTypes("dev.filterable.Filterable")
    private static final class ModelCollector extends AbstractProcessor {
        final Map<ClassName, Entity> entities = new HashMap<>();

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            Compilation compilation = new Compilation(processingEnv);
            compilation.addSources(round.getRootElements());
            for (TypeElement annotation : annotations) {
                for (TypeElement type : ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))) {
                    entities.put(ClassName.get(type), EntityReader.read(compilation, type, new Findings()));
                }
            }
            return false;
        }
    }
}
