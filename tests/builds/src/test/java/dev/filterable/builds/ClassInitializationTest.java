package dev.filterable.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassInitializationTest {
    /**
     * Each converter holds its thread inside the initializer of a generated class until the other thread is inside
     * the related one. If either class needed the other by then, the two would deadlock.
     */
    @Test
    void twoThreadsMayInitializeTheClassesOfACycleAtOnce(@TempDir Path folder) throws Exception {
        Build build = new Build(Tool.JAVAC, folder).projects("cycle").compile();

        assertThat(build.run("cycle.Main")).isEqualTo("Hen lays Egg\nEgg hatches Hen\n");
    }
}
