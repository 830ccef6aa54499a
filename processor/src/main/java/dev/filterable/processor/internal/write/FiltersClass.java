package dev.filterable.processor.internal.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.processor.internal.model.Entity;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes {@code <Name>Filters}. */
public final class FiltersClass {
    private static final ClassName QUERIES = ClassName.get("dev.filterable.rest", "Queries");
    private static final ClassName GENERATED = ClassName.get("javax.annotation.processing", "Generated");

    /**
     * What the generated file has to know of its package.
     *
     * @param seesGenerated whether {@code @Generated} exists there, as it does not in most named modules
     * @param shadowsJavaLang whether it has a {@code String} or the like of its own
     */
    public record Surroundings(boolean seesGenerated, boolean shadowsJavaLang) {}

    private final Entity entity;
    private final SchemaMembers members;
    private final String schema;

    private FiltersClass(Entity entity) {
        this.entity = entity;
        this.members = new SchemaMembers(entity, Entity.filtersOf(entity.type()), new Scope(entity));
        this.schema = members.schemaConstant();
    }

    public static String source(Entity entity, Surroundings surroundings) {
        TypeSpec type = new FiltersClass(entity).type(surroundings);
        return SourceText.ascii(JavaFile.builder(entity.type().packageName(), type)
                .indent("    ")
                .skipJavaLangImports(!surroundings.shadowsJavaLang())
                .build()
                .toString());
    }

    private TypeSpec type(Surroundings surroundings) {
        TypeSpec.Builder type = TypeSpec.classBuilder(Entity.filtersOf(entity.type()))
                .addJavadoc("The typed fields, the parser and the validator of {@link $T}.\n", entity.type())
                .addModifiers(Modifier.FINAL);
        if (entity.isPublic()) {
            type.addModifiers(Modifier.PUBLIC);
        }
        if (surroundings.seesGenerated()) {
            type.addAnnotation(AnnotationSpec.builder(GENERATED)
                    .addMember("value", "$S", "dev.filterable.processor.FilterableProcessor")
                    .build());
        }
        if (!entity.suppressedWarnings().isEmpty()) {
            AnnotationSpec.Builder suppression = AnnotationSpec.builder(SuppressWarnings.class);
            entity.suppressedWarnings().forEach(warning -> suppression.addMember("value", "$S", warning));
            type.addAnnotation(suppression.build());
        }
        type.addMethod(
                MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
        type.addMethod(MethodSpec.methodBuilder("schema")
                .addJavadoc("Returns everything that requests can name.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(ofRows(Schema.class))
                .addStatement("return $L", schema)
                .build());
        addQueryMethods(
                type,
                "parse",
                ofRows(ListQuery.class),
                "Reads a raw, still encoded query string, or throws {@code InvalidFilterException}.");
        addQueryMethods(
                type,
                "validate",
                ParameterizedTypeName.get(List.class, Problem.class),
                "Returns all the problems of a raw, still encoded query string: none, if it is valid.");
        members.addTo(type);
        return type.addTypes(HelperClasses.of(entity)).build();
    }

    private TypeName ofRows(Class<?> generic) {
        return ParameterizedTypeName.get(ClassName.get(generic), entity.type());
    }

    private void addQueryMethods(TypeSpec.Builder type, String name, TypeName result, String summary) {
        // Compiled callers of earlier releases link to the methods that take the enum.
        addQueryMethods(type, name, result, Dialect.class, CodeBlock.of("$L\n", summary));
        addQueryMethods(
                type,
                name,
                result,
                QueryDialect.class,
                CodeBlock.of("As {@link #$L($T, $T)}, in any dialect.\n", name, Dialect.class, String.class));
    }

    private void addQueryMethods(
            TypeSpec.Builder type, String name, TypeName result, Class<?> dialect, CodeBlock summary) {
        type.addMethod(queryMethod(name, result, dialect)
                .addJavadoc(summary)
                .addStatement("return $L(dialect, rawQuery, $T.defaults())", name, RequestContext.class)
                .build());
        type.addMethod(queryMethod(name, result, dialect)
                .addJavadoc("As {@link #$L($T, $T)}, for one caller and one server.\n", name, dialect, String.class)
                .addParameter(RequestContext.class, "context")
                .addStatement("return $T.$L($L, dialect, rawQuery, context)", QUERIES, name, schema)
                .build());
    }

    private static MethodSpec.Builder queryMethod(String name, TypeName result, Class<?> dialect) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(result)
                .addParameter(dialect, "dialect")
                .addParameter(String.class, "rawQuery");
    }
}
