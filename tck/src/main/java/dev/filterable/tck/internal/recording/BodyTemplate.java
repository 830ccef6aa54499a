package dev.filterable.tck.internal.recording;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.recording.SharedText.Slice;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The response template that lets stock WireMock put a body together from slices of one text.
 *
 * <p>The template finds the slices by the request's URL. They cannot be parameters of each mapping, because WireMock
 * compiles and keeps a copy of the whole template for each response definition that differs.
 */
record BodyTemplate(List<Body> bodies, String text) {
    static final String FILE = "tck-bodies.hbs";
    static final String ANSWER_PARAMETER = "answer";

    private static final String HEAD = "{{#parseJson 'shared'}}\n";
    private static final String TAIL =
            """

            {{/parseJson~}}
            {{#each shared.bodies as |body|~}}
              {{#eq body.url request.url~}}
                {{#eq body.answer parameters.answer~}}
                  {{#each (parseJson body.slices) as |slice|~}}
                    {{{substring shared.text slice.[0] slice.[1]}}}
                  {{~/each~}}
                {{/eq~}}
              {{/eq~}}
            {{/each}}""";
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    /**
     * One body.
     *
     * @param answer tells apart the bodies of one URL
     * @param slices a JSON array of pairs, kept as text so that WireMock parses only the one that it needs
     */
    record Body(String url, int answer, String slices) {
        static Body of(String url, int answer, List<Slice> slices) {
            String pairs = slices.stream()
                    .map(slice -> "[" + slice.start() + "," + slice.end() + "]")
                    .collect(Collectors.joining(",", "[", "]"));
            return new Body(url, answer, pairs);
        }
    }

    static BodyTemplate parse(String source) {
        try {
            return MAPPER.readValue(source.substring(source.indexOf('\n') + 1), BodyTemplate.class);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    String source() {
        try {
            // Two braces can only be inside a string, where they must not be taken for the start of a helper.
            return HEAD + MAPPER.writeValueAsString(this).replace("{{", "{\\u007b") + TAIL;
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the template gives, without running it. */
    String render(String url, int answer) {
        List<Slice> slices = bodies.stream()
                .filter(body -> body.answer() == answer && body.url().equals(url))
                .flatMap(body -> Json.parse(body.slices()).valueStream())
                .map(pair -> new Slice(pair.path(0).asInt(), pair.path(1).asInt()))
                .toList();
        return SharedText.join(text, slices);
    }
}
