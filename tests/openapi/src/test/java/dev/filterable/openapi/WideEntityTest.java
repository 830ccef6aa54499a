package dev.filterable.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WideEntityTest {
    private static final Schema<Object> WIDE = Models.ring(40, 50);

    @ParameterizedTest
    @EnumSource
    void fiftyFieldsWithCyclicRelationsStayReadable(Dialect dialect) {
        Document document = Document.of(WIDE, dialect);

        assertThat(document.parameters()).hasSizeLessThanOrEqualTo(240);
        assertThat(document.root().toString().length()).isLessThan(70_000);
        assertThat(document.root().toString()).doesNotContain("Wide3`", "Wide3Brief");
        for (String description : document.operation().findValuesAsText("description")) {
            assertThat(description.lines()).hasSizeLessThan(80);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "AWX, field_5__icontains, field_5__iendswith, iendswith",
        "NAUTOBOT, field_5__ic, field_5__niew, niew",
        "CONCRETE, field_5__icontains, field_5__contains!, contains"
    })
    void rareLookupsGiveWayButStayInTheTable(Dialect dialect, String common, String rare, String inTable) {
        Document document = Document.of(WIDE, dialect);

        assertThat(document.isAbridged()).isTrue();
        assertThat(document.parameters().keySet())
                .contains("field_49", "field_47__gte", common)
                .doesNotContain(rare);
        assertThat(document.operation().get("description").asText().lines())
                .anyMatch(line -> line.contains("`field_5`") && line.contains("`" + inTable + "`"));
    }

    @Test
    void moreFieldsThanParametersAreCut() {
        Document document = Document.of(Models.ring(1, 300), Dialect.AWX);

        assertThat(document.parameters().keySet()).hasSize(240).contains("page", "id");
        assertThat(document.operation().get("description").asText()).contains("`field_299`");
    }
}
