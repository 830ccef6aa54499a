package dev.filterable.quarkus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.jakarta.openapi.FilterableOpenApi;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import java.io.IOException;
import org.eclipse.microprofile.openapi.OASFactory;
import org.jboss.jandex.Index;
import org.junit.jupiter.api.Test;

/** SmallRye's scanner by itself, with no application running, as a build plug-in calls it. */
class BuildTimeOpenApiTest {
    @Test
    void describesTheResourceClassesThatItIsGiven() throws IOException {
        SmallRyeOpenAPI document = SmallRyeOpenAPI.builder()
                .withIndex(Index.of(LibraryResource.class, ListQuery.class, ResultPage.class, Volume.class))
                .enableStandardFilter(false)
                .addFilter(new FilterableOpenApi(LibraryResource.class))
                .build();
        assertThat(document.model()
                        .getPaths()
                        .getPathItem("/library/volumes")
                        .getGET()
                        .getParameters())
                .anyMatch(parameter -> parameter.getName().equals("title__ic"));
        assertThat(document.toJSON()).contains("NautobotVolumePage").doesNotContain("donor", "ListQuery");
    }

    @Test
    void saysWhatToDoIfItIsGivenNone() {
        assertThatThrownBy(() -> new FilterableOpenApi().filterOpenAPI(OASFactory.createOpenAPI()))
                .hasMessageContaining("pass your resource classes");
    }
}
