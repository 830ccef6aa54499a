package dev.filterable.benchmarks.compile;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.springframework.util.FileSystemUtils;

/** Times javac, in a new process as a build would run it, on generated entities with our processor and with Querydsl's. */
public final class CompileBenchmark {
    private static final String FILTERABLE = "dev.filterable.processor.FilterableProcessor";
    private static final String QUERYDSL = "com.querydsl.apt.jpa.JPAAnnotationProcessor";
    private static final List<String> TYPES = List.of(
            "String",
            "int",
            "Long",
            "java.math.BigDecimal",
            "boolean",
            "java.time.LocalDate",
            "java.time.Instant",
            "java.util.UUID",
            "String");
    private static final int RUNS = 3;

    private CompileBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        double querydsl = seconds(500, "", QUERYDSL);
        double tenth = seconds(50, "", FILTERABLE);
        double all = seconds(500, "", FILTERABLE);
        double one = seconds(500, "dialects = dev.filterable.Dialect.AWX", FILTERABLE);
        System.out.printf(Locale.ROOT, "Querydsl, 500 entities: %.1f s%n", querydsl);
        System.out.printf(
                Locale.ROOT,
                "Filterable, five OpenAPI documents each: %.1f s, %.2f times Querydsl%n",
                all,
                all / querydsl);
        System.out.printf(
                Locale.ROOT,
                "Filterable, one OpenAPI document each: %.1f s, %.2f times Querydsl%n",
                one,
                one / querydsl);
        System.out.printf(Locale.ROOT, "Filterable, 500 entities over 50: %.1f times%n", all / tenth);
    }

    /** Returns the median of a few runs. */
    private static double seconds(int entities, String settings, String processor)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("compile-benchmark");
        try {
            List<String> sources = new ArrayList<>();
            for (int i = 0; i < entities; i++) {
                sources.add(Files.writeString(folder.resolve("Entity" + i + ".java"), entity(i, entities, settings))
                        .toString());
            }
            double[] times = new double[RUNS];
            for (int run = 0; run < RUNS; run++) {
                times[run] = compile(sources, processor, Files.createDirectory(folder.resolve("out" + run)));
            }
            Arrays.sort(times);
            return times[RUNS / 2];
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static double compile(List<String> sources, String processor, Path output)
            throws IOException, InterruptedException {
        String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(
                        jar -> Path.of(jar)
                                .toFile()
                                .getName()
                                .matches(
                                        ".*(filterable|querydsl|codegen|jakarta|inject|classgraph|ecj|mysema|jspecify|re2j|ipaddress).*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command =
                new ArrayList<>(List.of(javac, "-cp", classPath, "-processor", processor, "-d", output.toString()));
        command.addAll(sources);
        long start = System.nanoTime();
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("The entities did not compile with " + processor);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** A key, a relation to the next entity and 18 other fields, each private with a getter. */
    private static String entity(int number, int entities, String settings) {
        StringBuilder members = new StringBuilder(property("@jakarta.persistence.Id", "long", "Id"));
        members.append(property("@jakarta.persistence.ManyToOne", "Entity" + (number + 1) % entities, "Next"));
        for (int i = 0; i < 18; i++) {
            members.append(property("", TYPES.get(i % TYPES.size()), "Field" + i));
        }
        return "package model;\n@jakarta.persistence.Entity\n@dev.filterable.Filterable(" + settings
                + ")\npublic class Entity" + number + " {\n" + members + "}\n";
    }

    private static String property(String annotation, String type, String name) {
        String field = name.toLowerCase(Locale.ROOT);
        return annotation + " private " + type + " " + field + ";\npublic " + type + " get" + name + "() { return "
                + field + "; }\n";
    }
}
