package dev.filterable.builds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Schema;
import dev.filterable.builds.model.BookFilters;
import dev.filterable.builds.model.CustomerFilters;
import dev.filterable.builds.model.DeviceFilters;
import dev.filterable.builds.model.MoodFilters;
import dev.filterable.builds.model.OrderLineFilters;
import dev.filterable.builds.model.RegionFilters;
import dev.filterable.builds.model.SiteFilters;
import dev.filterable.builds.model.SpecimenFilters;
import dev.filterable.builds.model.SpellingFilters;
import dev.filterable.builds.model.TaskFilters;
import dev.filterable.rest.OpenApi;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The OpenAPI documents that the processor writes. */
class DocumentsTest {
    @ParameterizedTest
    @EnumSource
    void eachEqualsTheOneMadeFromTheCompiledSchema(Dialect dialect) throws IOException {
        for (Schema<?> schema : List.of(
                BookFilters.schema(),
                CustomerFilters.schema(),
                DeviceFilters.schema(),
                OrderLineFilters.schema(),
                SiteFilters.schema(),
                SpecimenFilters.schema(),
                SpellingFilters.schema(),
                TaskFilters.schema())) {
            assertThat(written(schema, dialect)).as(schema.name()).isEqualTo(OpenApi.document(schema, dialect));
        }
    }

    @Test
    void onlyTheChosenDialectsGetOne() throws IOException {
        assertThat(written(RegionFilters.schema(), Dialect.NAUTOBOT)).contains("slug");
        assertThat(written(RegionFilters.schema(), Dialect.AWX)).isNull();
    }

    @ParameterizedTest
    @EnumSource
    void choicesThatCannotBeForeseenAreLeftOutRatherThanGuessed(Dialect dialect) throws IOException {
        assertThat(MoodFilters.LEVEL.type().choices()).containsExactly("quietquiet", "loudloud");
        assertThat(written(MoodFilters.schema(), dialect))
                .contains("level")
                .doesNotContain("quiet", "CALM")
                .doesNotContainPattern("\"enum\": ?\\[\\s*]");
    }

    private static String written(Schema<?> schema, Dialect dialect) throws IOException {
        String path = "/META-INF/filterable/openapi/%s/%s.json"
                .formatted(
                        dialect.name().toLowerCase(Locale.ROOT),
                        schema.rowType().getCanonicalName());
        try (InputStream document = DocumentsTest.class.getResourceAsStream(path)) {
            return document == null ? null : new String(document.readAllBytes(), UTF_8);
        }
    }
}
