package dev.filterable.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A Java client that openapi-generator has made from a document, compiled and pointed at the sample. */
final class GeneratedClient {
    private static final String PACKAGE = "org.openapitools.client";

    private final Object api;
    private final ObjectMapper json;

    GeneratedClient(JsonNode document, Path folder) throws Exception {
        ClassLoader classes = compile(generate(document, folder), folder.resolve("classes"));
        Class<?> clientClass = classes.loadClass(PACKAGE + ".ApiClient");
        Object client = clientClass.getConstructor().newInstance();
        clientClass.getMethod("updateBaseUri", String.class).invoke(client, Sample.URL);
        Consumer<HttpRequest.Builder> signIn = request -> request.header("X-User", Sample.CALLER);
        clientClass.getMethod("setRequestInterceptor", Consumer.class).invoke(client, signIn);
        json = (ObjectMapper) clientClass.getMethod("getObjectMapper").invoke(client);
        api = classes.loadClass(PACKAGE + ".api.DefaultApi")
                .getConstructor(clientClass)
                .newInstance(client);
    }

    private static Path generate(JsonNode document, Path folder) throws IOException, InterruptedException {
        Path input = Files.writeString(folder.resolve("openapi.json"), document.toString());
        Path log = folder.resolve("generator.log");
        Process generator = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        System.getProperty("generator.jar"),
                        "generate",
                        "--generator-name",
                        "java",
                        "--library",
                        "native",
                        "--additional-properties=useJakartaEe=true,useSingleRequestParameter=true",
                        "--global-property=apis,models,supportingFiles,apiTests=false,modelTests=false,apiDocs=false,modelDocs=false",
                        "--input-spec",
                        input.toString(),
                        "--output",
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(generator.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            generator.destroy();
        }
        assertThat(generator.exitValue()).as(Files.readString(log)).isZero();
        return folder.resolve("src/main/java");
    }

    private static ClassLoader compile(Path sources, Path classes) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-nowarn",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                "-cp",
                System.getProperty("java.class.path")));
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new));
        assertThat(status).as("the compiler's exit status").isZero();
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, GeneratedClient.class.getClassLoader());
    }

    /** Calls an operation's typed method with the given parameters, and returns its typed answer as JSON. */
    JsonNode call(Document document, Map<String, JsonNode> values) throws ReflectiveOperationException {
        List<String> names = List.copyOf(document.parameters().keySet());
        assertThat(names).containsAll(values.keySet());
        Method method = methodOf(document);
        Type[] types = method.getGenericParameterTypes();
        Object[] arguments = new Object[types.length];
        values.forEach((name, value) -> {
            int index = names.indexOf(name);
            arguments[index] = json.convertValue(value, json.constructType(types[index]));
        });
        return json.valueToTree(method.invoke(api, arguments));
    }

    /** Returns the generic type of a getter of an operation's answer. */
    String returnedType(Document document, String getter) throws NoSuchMethodException {
        return methodOf(document)
                .getReturnType()
                .getMethod(getter)
                .getGenericReturnType()
                .getTypeName();
    }

    private Method methodOf(Document document) {
        String operation = document.operation().get("operationId").asText();
        int parameters = document.parameters().size();
        return Stream.of(api.getClass().getMethods())
                .filter(candidate ->
                        candidate.getName().equals(operation) && candidate.getParameterCount() == parameters)
                .findFirst()
                .orElseThrow();
    }
}
