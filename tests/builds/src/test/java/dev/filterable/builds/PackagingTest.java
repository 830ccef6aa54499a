package dev.filterable.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Filterable;
import dev.filterable.processor.FilterableProcessor;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PackagingTest {
    @BeforeEach
    void needsTheJars() {
        Jars.assumePackaged();
    }

    @Test
    void theProcessorJarHoldsNoClassThatCouldClashWithAUsers() throws IOException {
        try (JarFile jar = new JarFile(Jars.homeOf(FilterableProcessor.class).toFile())) {
            List<String> names = jar.stream().map(JarEntry::getName).toList();

            assertThat(names)
                    .contains(
                            "META-INF/services/javax.annotation.processing.Processor",
                            "META-INF/gradle/incremental.annotation.processors",
                            "dev/filterable/processor/internal/javapoet/JavaFile.class")
                    .filteredOn(name -> name.endsWith(".class") && !name.equals("module-info.class"))
                    .allMatch(name -> name.startsWith("dev/filterable/processor/"));
            assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
                    .isEqualTo("dev.filterable.processor");
        }
    }

    @Test
    void theRuntimeModuleExportsEveryPackageButTheInternalOnes() {
        ModuleDescriptor module = ModuleFinder.of(Jars.homeOf(Filterable.class))
                .find("dev.filterable")
                .orElseThrow()
                .descriptor();

        assertThat(module.exports())
                .filteredOn(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .containsExactlyInAnyOrderElementsOf(module.packages().stream()
                        .filter(name -> !name.contains(".internal"))
                        .toList());
    }
}
