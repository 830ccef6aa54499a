package dev.filterable.processor.internal.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.lang.model.element.Modifier;

/**
 * Writes the class that reads fields with no getter. It is generated, and not part of the runtime, because only the
 * application's own module may open its classes. It finds Hibernate by name, since entities often compile without it.
 */
final class FieldReaderClass {
    private static final TypeName ANY_CLASS =
            ParameterizedTypeName.get(ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class));
    private static final TypeName OPTIONAL_METHOD = ParameterizedTypeName.get(Optional.class, Method.class);

    private FieldReaderClass() {}

    static TypeSpec named(ClassName name) {
        TypeName byName = ParameterizedTypeName.get(ClassName.get(Map.class), ClassName.get(String.class), name);
        return TypeSpec.classBuilder(name)
                .addJavadoc("Reads a field with no getter, even from a row that Hibernate has yet to load.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addField(FieldSpec.builder(byName, "readers", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $T<>()", ConcurrentHashMap.class)
                        .build())
                .addField(Field.class, "field", Modifier.PRIVATE, Modifier.FINAL)
                .addField(OPTIONAL_METHOD, "enhancedGetter", Modifier.PRIVATE, Modifier.FINAL)
                .addField(OPTIONAL_METHOD, "initializerOfProxy", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(constructor())
                .addMethod(method())
                .addMethod(entryPoint(name, "read", false))
                .addMethod(entryPoint(name, "readId", true))
                .addMethod(valueOn())
                .build();
    }

    private static MethodSpec constructor() {
        return MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(String.class, "name")
                .addStatement("$T owner = name.substring(0, name.indexOf('#'))", String.class)
                .beginControlFlow("try")
                .addStatement(
                        "field = $T.forName(owner).getDeclaredField(name.substring(owner.length() + 1))", Class.class)
                .nextControlFlow("catch ($T missing)", ReflectiveOperationException.class)
                .addStatement(
                        "throw new $T(name + $S, missing)",
                        IllegalStateException.class,
                        " does not exist. Compile its users again.")
                .endControlFlow()
                .addStatement("field.setAccessible(true)")
                .addStatement("enhancedGetter = method(owner, $S + field.getName())", "$$_hibernate_read_")
                .addStatement("enhancedGetter.ifPresent(getter -> getter.setAccessible(true))")
                .addStatement(
                        "initializerOfProxy = method($S, $S)",
                        "org.hibernate.proxy.HibernateProxy",
                        "getHibernateLazyInitializer")
                .build();
    }

    private static MethodSpec method() {
        return MethodSpec.methodBuilder("method")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(OPTIONAL_METHOD)
                .addParameter(String.class, "owner")
                .addParameter(String.class, "name")
                .beginControlFlow("try")
                .addStatement("return $T.of($T.forName(owner).getMethod(name))", Optional.class, Class.class)
                .nextControlFlow("catch ($T absent)", ReflectiveOperationException.class)
                .addStatement("return $T.empty()", Optional.class)
                .endControlFlow()
                .build();
    }

    private static MethodSpec entryPoint(ClassName owner, String name, boolean isId) {
        TypeVariableName value = TypeVariableName.get("V");
        return MethodSpec.methodBuilder(name)
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", "{$S, $S}", "unchecked", "unused")
                        .build())
                .addModifiers(Modifier.STATIC)
                .addTypeVariable(value)
                .returns(value)
                .addParameter(Object.class, "holder")
                .addParameter(String.class, "name")
                .addStatement(
                        "return ($T) readers.computeIfAbsent(name, $T::new).valueOn(holder, $L)", value, owner, isId)
                .build();
    }

    private static MethodSpec valueOn() {
        return MethodSpec.methodBuilder("valueOn")
                .addModifiers(Modifier.PRIVATE)
                .returns(Object.class)
                .addParameter(Object.class, "holder")
                .addParameter(boolean.class, "isId")
                .beginControlFlow("try")
                .addStatement("$T row = holder", Object.class)
                .beginControlFlow(
                        "if (initializerOfProxy.isPresent()$W&& initializerOfProxy.get().getDeclaringClass().isInstance(row))")
                .addComment("A proxy's own fields are empty.")
                .addStatement("$T initializer = initializerOfProxy.get().invoke(row)", Object.class)
                .addStatement("$T type = initializerOfProxy.get().getReturnType()", ANY_CLASS)
                .beginControlFlow("if (isId)")
                .addStatement("return type.getMethod($S).invoke(initializer)", "getInternalIdentifier")
                .endControlFlow()
                .addStatement("row = type.getMethod($S).invoke(initializer)", "getImplementation")
                .endControlFlow()
                .addStatement("return enhancedGetter.isPresent() ? enhancedGetter.get().invoke(row) : field.get(row)")
                .nextControlFlow("catch ($T failure)", ReflectiveOperationException.class)
                .beginControlFlow(
                        "if (failure instanceof $T && failure.getCause() instanceof $T cause)",
                        InvocationTargetException.class,
                        RuntimeException.class)
                .addStatement("throw cause")
                .endControlFlow()
                .addStatement("throw new $T($S + field, failure)", IllegalStateException.class, "Cannot read ")
                .endControlFlow()
                .build();
    }
}
