package dev.filterable.processor;

import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

/** A generated constant has a method for each lookup that its field offers, with its value's type, and no other. */
class TypedFiltersTest {
    private static final String MODEL =
            """
            import dev.filterable.*;
            import dev.filterable.annotation.*;
            import java.util.*;

            @Filterable
            record Device(
                    long id,
                    String name,
                    Integer cpuCount,
                    Status status,
                    boolean retired,
                    java.time.LocalDate installed,
                    Cidr block,
                    Site site,
                    List<Site> backups,
                    List<String> tags,
                    Map<String, Object> extras,
                    @FilterField(lookups = {Lookup.EXACT, Lookup.STARTSWITH}) String serial,
                    @FilterField(lookups = {}) String note,
                    @FilterSecret String password) {
                enum Status { ON, OFF }

                @FilterMethod
                static Filter<Device> biggerThan(int cpus) {
                    return DeviceFilters.CPU_COUNT.gt(cpus);
                }
            }

            @Filterable(lookups = {Lookup.EXACT, Lookup.ICONTAINS}, regex = true)
            record Site(long id, String city) {}
            """;

    @Test
    void whatIsOfferedCompiles() {
        Compilation compilation = compile(List.of(
                "CPU_COUNT.gte(4)",
                "CPU_COUNT.in(java.util.List.of(1, 2)).or(CPU_COUNT.isNull()).not()",
                "ID.lt(4L).and(NAME.icontains(\"x\"))",
                "NAME.gt(\"m\")",
                "STATUS.eq(Device.Status.ON)",
                "RETIRED.ne(true)",
                "INSTALLED.lte(java.time.LocalDate.EPOCH)",
                "BLOCK.within(dev.filterable.Cidr.parse(\"10.0.0.0/8\")).and(BLOCK.isIpv4())",
                "SITE.has(SiteFilters.CITY.icontains(\"x\").and(SiteFilters.CITY.regex(\"^a\")))",
                "BACKUPS.any(SiteFilters.ID.eq(1L))",
                "TAGS.none(TAGS_VALUE.startsWith(\"x\"))",
                "EXTRAS.eq(\"owner\", \"ann\")",
                "SERIAL.startsWith(\"x\").or(SERIAL.eq(\"y\"))",
                "BIGGER_THAN.eq(4)"));

        assertThat(compilation.errors()).isEmpty();
    }

    @Test
    void wrongLookupsAndTypesDoNot() {
        List<String> wrong = List.of(
                "CPU_COUNT.icontains(\"x\")",
                "CPU_COUNT.gte(\"4\")",
                "CPU_COUNT.gte(4.5)",
                "CPU_COUNT.in(java.util.List.of(\"4\"))",
                "NAME.eq(4)",
                "NAME.regex(\"opt-in\")",
                "NAME.isIpv4()",
                "STATUS.eq(\"ON\")",
                "STATUS.gt(Device.Status.ON)",
                "RETIRED.lt(true)",
                "INSTALLED.gte(java.time.Instant.EPOCH)",
                "BLOCK.startsWith(\"10.\")",
                "SERIAL.endsWith(\"not offered\")",
                "SERIAL.isNull()",
                "NOTE.eq(\"offers nothing\")",
                "PASSWORD.eq(\"secret\")",
                "BIGGER_THAN.gt(4)",
                "SITE.has(SiteFilters.ID.gt(1L))",
                "SITE.has(NAME.eq(\"a device's filter\"))",
                "BACKUPS.has(SiteFilters.ID.eq(1L))",
                "TAGS.any(TAGS_VALUE.eq(4))",
                "NAME.eq(\"x\").and(SiteFilters.ID.eq(1L))",
                "SiteFilters.ID.eq(1L)");

        Compilation compilation = compile(wrong);

        assertThat(compilation.errors())
                .allMatch(error -> error.getSource().getName().endsWith("Uses.java"))
                .map(Diagnostic::getLineNumber)
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(1, wrong.size()).boxed().toList());
    }

    /** Puts the nth filter on the nth line. */
    private static Compilation compile(List<String> filters) {
        String uses = filters.stream()
                .map(filter -> "use(" + filter + ");")
                .collect(Collectors.joining(
                        "\n",
                        "package p; import static p.DeviceFilters.*; class Uses { void all() { ",
                        "} void use(dev.filterable.Filter<Device> filter) {} }"));
        return javac().withProcessors(new FilterableProcessor())
                .compile(
                        JavaFileObjects.forSourceString("p.Device", "package p;" + MODEL),
                        JavaFileObjects.forSourceString("p.Uses", uses));
    }
}
