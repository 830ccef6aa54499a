package dev.filterable.tck.internal.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.model.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenApiReaderTest {
    @TempDir
    Path folder;

    private Declarations read(String text) {
        return OpenApiDocument.parse(text, "api.yaml", folder.resolve("api.yaml"))
                .declarations("/books");
    }

    private static String withParameters(String parameters) {
        return "paths: {/books: {get: {parameters: [" + parameters + "]}}}\n";
    }

    private static String withResponse(String schema) {
        return "paths: {/books: {get: {responses: {200: {content: {application/json: {schema: " + schema + "}}}}}}}\n";
    }

    @Test
    void aliasesAndMergeKeysAreFollowed() {
        Declarations read = read(
                """
                x-day: &day {type: string, format: &format date}
                x-since: &since {name: since, in: query, schema: *day}
                """
                        + withParameters(
                                "*since, {name: on, <<: *since}, {<<: [*since], name: due, schema: {format: *format}}"));

        assertThat(read.types()).isEqualTo(Map.of("since", Type.DATE, "on", Type.DATE, "due", Type.DATE));
        assertThat(read.offers()).containsExactly("due", "on", "since");
        assertThat(read.notes()).isEmpty();
    }

    @Test
    void aliasesAreNeitherExpandedNorFollowedInCircles() {
        StringBuilder doubling = new StringBuilder("x-0: &a0 {type: integer}\n");
        for (int level = 1; level <= 60; level++) {
            doubling.append("x-%d: &a%d {allOf: [*a%d, *a%d]}\n".formatted(level, level, level - 1, level - 1));
        }
        String row = "&row {allOf: [*row], properties: {id: *a60, parent: *row}}";
        assertThat(read(doubling + withResponse("{properties: {data: {items: " + row + "}}}"))
                        .types())
                .isEqualTo(Map.of("id", Type.INTEGER));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            {anyOf: [{type: integer}, {type: 'null'}]}                         | INTEGER
            {oneOf: [{enum: [null]}, {type: string, format: uuid}]}            | UUID
            {anyOf: [{type: array, items: {type: boolean}}, {type: 'null'}]}   | BOOLEAN
            {allOf: [{type: string}, {enum: [a, b]}]}                          | ENUM
            {allOf: [{type: number}, {type: integer}]}                         | INTEGER
            {type: [number, integer]}                                          | DECIMAL
            {$ref: '#/x-types/Page%C2%ABa+b%20c~1d%C2%BB'}                     | DATE
            """)
    void aTypeIsFoundThroughComposition(String schema, Type type) {
        Declarations read = read("x-types: {Page«a+b c/d»: {format: date}}\n"
                + withParameters("{name: x, in: query, schema: " + schema + "}"));
        assertThat(read.types()).isEqualTo(Map.of("x", type));
        assertThat(read.notes()).isEmpty();
    }

    @Test
    void anEnvelopeAndItsRowsMayBeBuiltWithAllOf() {
        Declarations read = read(
                "x-page: {properties: {results: {type: array, items: {properties: {id: {type: integer}}}}}}\n"
                        + withResponse(
                                "{allOf: [{$ref: '#/x-page'}, {properties: {results: {items: {allOf: [{properties: {signed: {type: boolean}}}, {properties: {price: {type: number}}}]}}}}]}"));
        assertThat(read.types()).isEqualTo(Map.of("id", Type.INTEGER, "signed", Type.BOOLEAN, "price", Type.DECIMAL));
        assertThat(read.notes()).isEmpty();
    }

    @Test
    void aReferenceIsRelativeToTheFileThatItStandsIn() throws IOException {
        Files.createDirectory(folder.resolve("parts"));
        Files.writeString(
                folder.resolve("parts/my filters.yaml"),
                "since: {name: since, in: query, schema: {$ref: '#/day'}}\nday: {$ref: day.json}");
        Files.writeString(folder.resolve("parts/day.json"), "{\"format\": \"date\"}");
        String document = withParameters("{$ref: 'parts/my%20filters.yaml#/since'}");

        assertThat(read(document).types()).isEqualTo(Map.of("since", Type.DATE));
        Declarations fetched = OpenApiDocument.parse(document, "a URL", null).declarations("/books");
        assertThat(fetched.offers()).isEmpty();
        assertThat(fetched.notes()).singleElement().asString().contains("a document from a URL cannot refer");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            {$ref: '#/nowhere'}                                               | points at nothing
            {$ref: '#anchor'}                                                 | only a JSON pointer
            {$ref: '#/paths/~1books/get/parameters/0'}                        | leads back to itself
            {$ref: 'absent.yaml#/a'}                                          | no such file
            {$ref: 'broken.yaml#/a'}                                          | cannot be read as JSON or YAML
            {$ref: '/parts.yaml#/a'}                                          | only relative paths
            {name: x}                                                         | needs both 'name' and 'in'
            {name: x, in: query, schema: {anyOf: [{type: integer}, {type: string}]}} | the anyOf of the parameter 'x'
            """)
    void whatCannotBeReadGetsANoteAndTheRestIsKept(String parameter, String note) throws IOException {
        Files.writeString(folder.resolve("broken.yaml"), "a: [");
        Declarations read = read(withParameters(parameter + ", {name: title, in: query}"));
        assertThat(read.notes()).singleElement().asString().contains(note);
        assertThat(read.offers()).contains("title");
        assertThat(read.types()).isEmpty();
    }

    @Test
    void aResponseWithoutRowsGetsANote() {
        assertThat(read(withResponse("{properties: {books: {items: {}}}}")).notes())
                .singleElement()
                .asString()
                .contains("the types of the rows");
    }

    @Test
    void anUnreadableDocumentIsAnError() {
        assertThatThrownBy(() -> read("a: b\nc: *nothing"))
                .hasMessage("api.yaml is neither JSON nor YAML near line 2.");
    }

    @Test
    void aPathThatIsNotDescribedGetsANote() {
        Declarations read = read("paths: {/books: {$ref: books.yaml}}");

        assertThat(read.isEmpty()).isTrue();
        assertThat(String.join(" ", read.notes())).contains("describes no GET /books", "'books.yaml'", "no such file");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            servers: [{url: /api}]                                          | /            | /api/shop/books/ /api/loans
            servers: [{url: 'https://elsewhere.example/api/'}]              | /api/shop    | /api/shop/books/
            servers: [{url: '/{v}', variables: {v: {default: v2}}}]         | /            | /v2/shop/books/ /v2/loans
            basePath: /api                                                  | /proxy/api/  | /proxy/api/shop/books/ /proxy/api/loans
            basePath: /api                                                  | /shop-api    | /shop-api/shop/books/ /shop-api/loans
            openapi: 3.1.0                                                  | /shop/       | /shop/books/
            """)
    void listsAreFoundWhereverTheApiIsMounted(String server, String root, String expected) {
        String paths =
                """
                paths:
                  /shop/books/: {get: {}}
                  /shop/books/{id}/: {get: {}}
                  /shop/orders/: {post: {}}
                  /../admin: {get: {}}
                  /status: {get: {responses: {200: {schema: {properties: {up: {type: boolean}}}}}}}
                  /loans: {get: {responses: {200: {schema: {properties: {results: {items: {}}}}}}}}
                """;

        assertThat(OpenApiDocument.parse(server + "\n" + paths, "api.yaml", null)
                        .listsUnder(root))
                .containsExactly(expected.split(" "));
    }
}
