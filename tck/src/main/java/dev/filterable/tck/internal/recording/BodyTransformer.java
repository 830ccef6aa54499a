package dev.filterable.tck.internal.recording;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import dev.filterable.tck.internal.io.TextFiles;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Stands in for the {@link BodyTemplate} in the kit's own replay. It is faster, and runs no code from the folder. */
final class BodyTransformer implements ResponseDefinitionTransformerV2 {
    private final Path file;
    private @Nullable BodyTemplate template;

    BodyTransformer(Path folder) {
        file = folder.resolve(RecordingFiles.BODIES).resolve(BodyTemplate.FILE);
    }

    @Override
    public String getName() {
        return "filterable-tck-bodies";
    }

    @Override
    public ResponseDefinition transform(ServeEvent event) {
        ResponseDefinition response = event.getResponseDefinition();
        if (!BodyTemplate.FILE.equals(response.getBodyFileName())) {
            return response;
        }
        int answer = response.getTransformerParameters().getInt(BodyTemplate.ANSWER_PARAMETER);
        return ResponseDefinitionBuilder.responseDefinition()
                .withStatus(response.getStatus())
                .withHeaders(response.getHeaders())
                .withBody(template().render(event.getRequest().getUrl(), answer))
                .build();
    }

    private synchronized BodyTemplate template() {
        if (template == null) {
            template = BodyTemplate.parse(TextFiles.read(file));
        }
        return template;
    }
}
