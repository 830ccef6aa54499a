package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.Naming;
import dev.filterable.PagingStyle;
import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import dev.filterable.web.RowType;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The document of an application that maps its own rows, with compact filters and ids from its methods. */
class SpringdocOwnRowsTest {
    private static final List<Class<?>> CONTROLLERS = List.of(
            CardController.class, TitleController.class, NoteController.class, DeedController.class, Generic.class);

    private static Server server;
    private static JsonNode whole;

    interface Brief {}

    interface Full extends Brief {}

    record Card(
            @JsonView(Brief.class) long id,
            @JsonView(Full.class) @JsonProperty("heading") @Schema(maxLength = 80) String title,
            @JsonView(Full.class) List<Line> lines) {
        static Card of(Book book) {
            return new Card(
                    book.id(), book.title(), List.of(new Line(book.genre().name())));
        }
    }

    record Line(String text) {}

    record Labelled<V>(String label, V value) {}

    private static ResultPage<Card> cards(ListQuery<Book> query) {
        return InMemory.list(query, Book.ALL).map(Card::of);
    }

    @RestController
    static class CardController {
        @GetMapping("/cards")
        ResultPage<Card> list(ListQuery<Book> query) {
            return cards(query);
        }

        @GetMapping("/{dialect}/cards")
        @Speaks(pathVariable = "dialect")
        CompletableFuture<ResponseEntity<ResultPage<Card>>> search(ListQuery<Book> query) {
            return CompletableFuture.completedFuture(ResponseEntity.ok(cards(query)));
        }

        @GetMapping("/cards/{id}")
        ResultPage<Card> one(@ByKey ListQuery<Book> query) {
            return cards(query);
        }

        @GetMapping("/declared")
        @RowType(Card.class)
        @Operation(operationId = "find")
        Envelope<Book> declared(ListQuery<Book> query) {
            return Envelope.of(InMemory.list(query, Book.ALL)).withRows(Card::of);
        }

        @GetMapping("/wrapped")
        Envelope<Card> find(ListQuery<Book> query) {
            return Envelope.of(cards(query));
        }

        @GetMapping("/java-cards")
        @Speaks(naming = Naming.CAMEL_CASE, paging = PagingStyle.SPRING_DATA)
        ResultPage<Card> javaCards(ListQuery<Book> query) {
            return cards(query);
        }

        @GetMapping("/brief")
        @JsonView(Brief.class)
        ResultPage<Card> brief(ListQuery<Book> query) {
            return cards(query);
        }

        @GetMapping("/plain-list")
        List<Card> plainList(ListQuery<Book> query) {
            return cards(query).rows();
        }

        @GetMapping("/spring-page")
        Page<Card> springPage(ListQuery<Book> query) {
            return new PageImpl<>(cards(query).rows());
        }
    }

    @RestController
    static class TitleController {
        @GetMapping("/titles")
        ResultPage<String> list(ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL).map(Book::title);
        }

        @GetMapping("/unknown")
        ResultPage<?> notes(ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL);
        }

        @GetMapping("/{dialect}/titles")
        @Operation(operationId = "allTitles")
        ResultPage<Book> titles(
                @Speaks(
                                pathVariable = "dialect",
                                value = {Dialect.AWX, Dialect.NAUTOBOT})
                        ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL);
        }
    }

    @RestController
    static class NoteController {
        @GetMapping("/notes")
        String notes() {
            return "No list.";
        }
    }

    @Filterable(entity = Vault.Deed.class)
    record DeedView(long id, String headline, OrgView org) {}

    record OrgView(long id, String slug) {}

    @RestController
    static class DeedController {
        private static final DeedView LEASE = new DeedView(1, "Lease", new OrgView(7, "acme"));

        @GetMapping("/deeds")
        ResultPage<DeedView> deeds(ListQuery<DeedView> query) {
            return InMemory.list(query, List.of(LEASE));
        }

        @GetMapping("/deeds/latest")
        DeedView latest() {
            return LEASE;
        }
    }

    abstract static class Base<V> {
        abstract V valueOf(Book book);

        @GetMapping("/labelled")
        ResultPage<Labelled<V>> labelled(ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL).map(book -> new Labelled<>(book.title(), valueOf(book)));
        }
    }

    @RestController
    static class Generic extends Base<Line> {
        @Override
        Line valueOf(Book book) {
            return new Line(book.title());
        }
    }

    @BeforeAll
    static void start() {
        server = Server.start(
                CONTROLLERS,
                "springdoc.api-docs.enabled=true",
                "filterable.dialect=awx",
                "filterable.openapi-groups=nautobot",
                "filterable.openapi-compact=true",
                "filterable.openapi-ids-from-methods=true");
        whole = server.get("/v3/api-docs").json();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static JsonNode get(String path) {
        return whole.get("paths").get(path).get("get");
    }

    private static JsonNode follow(JsonNode holder) {
        return whole.requiredAt(holder.findValue("$ref").asText().substring(1));
    }

    private static JsonNode bodyOf(String path) {
        return follow(get(path).at("/responses/200"));
    }

    private static List<String> keys(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "/cards, results",
        "/declared, results",
        "/wrapped, results",
        "/brief, results",
        "/java-cards, results",
        "/labelled, results",
        "/nautobot/cards, results",
        "/concrete/cards, results",
        "/bluecat/cards, data",
        "/manageiq/cards?expand=resources, resources"
    })
    void theEnvelopeAndItsRowsAreThoseThatAreSent(String target, String rows) {
        JsonNode sent = server.get(target).json();
        JsonNode envelope = bodyOf(target.replaceFirst("\\?.*", "")).get("properties");

        assertThat(keys(envelope)).containsAll(keys(sent));
        assertThat(keys(follow(envelope.get(rows)).get("properties")))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(keys(sent.get(rows).get(0)));
    }

    @Test
    void aRowHasItsFullSchemaAndSharesItWithOtherMethods() {
        JsonNode card = whole.at("/components/schemas/Card");

        assertThat(card.at("/properties/heading/maxLength").asInt()).isEqualTo(80);
        assertThat(keys(follow(card.at("/properties/lines")).get("properties"))).containsExactly("text");
        assertThat(bodyOf("/cards/{id}")).isEqualTo(card);
        assertThat(bodyOf("/plain-list")).isEqualTo(card);
        assertThat(bodyOf("/cards")).isEqualTo(whole.at("/components/schemas/AwxCardPage"));
        assertThat(keys(whole.at("/components/schemas"))).noneMatch(name -> name.matches(".*\\d"));
    }

    @Test
    void aListedDtoShowsItsNestedDtosBesideSpringdocsOwnSchemas() {
        JsonNode row = follow(bodyOf("/deeds").at("/properties/results"));

        assertThat(keys(follow(row.at("/properties/org")).get("properties")))
                .containsExactly("id", "slug")
                .isEqualTo(keys(server.get("/deeds?org__slug=acme").json().at("/results/0/org")));
        assertThat(keys(whole.at("/components/schemas"))).contains("DeedView", "OrgView", "AwxDeedViewRow");
        assertThat(bodyOf("/deeds/latest").at("/properties/org/$ref").asText()).endsWith("/OrgView");
        assertThat(get("/deeds").get("parameters").findValuesAsText("name")).contains("org__slug__icontains");
    }

    @Test
    void aRowMayBeGenericOrPlainText() {
        JsonNode labelled = follow(bodyOf("/labelled").at("/properties/results"));

        assertThat(labelled.at("/properties/value/$ref").asText()).endsWith("/Line");
        assertThat(bodyOf("/titles").at("/properties/results/items/type").asText())
                .isEqualTo("string");
        assertThat(bodyOf("/unknown")).isEqualTo(whole.at("/components/schemas/AwxBookPage"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/plain-list", "/spring-page"})
    void anotherBodyKeepsSpringdocsResponse(String path) {
        assertThat(get(path).at("/responses/200").toString()).contains("Card").doesNotContain("Awx");
        assertThat(get(path).get("parameters").findValuesAsText("name")).contains("title__icontains");
    }

    @Test
    void aGroupHasTheComponentsOfItsRows() {
        JsonNode group = server.get("/v3/api-docs/nautobot").json();

        assertThat(keys(group.at("/components/schemas"))).contains("NautobotCardPage", "Card", "Line");
        assertThat(group.findValuesAsText("operationId"))
                .containsExactlyInAnyOrder("searchNautobot", "allTitlesNautobot");
    }

    @Test
    void openApi30HasTheRowsToo() {
        try (Server older = Server.start(
                CONTROLLERS,
                "springdoc.api-docs.enabled=true",
                "springdoc.api-docs.version=openapi_3_0",
                "filterable.dialect=awx")) {
            JsonNode schemas = older.get("/v3/api-docs").json().at("/components/schemas");

            assertThat(schemas.at("/AwxCardPage/properties/results/items/$ref").asText())
                    .endsWith("/Card");
            assertThat(schemas.at("/AwxBookEnvelope/properties/results/items/type")
                            .asText())
                    .isEqualTo("string");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/cards/{id}, one",
        "/awx/cards, searchAwx",
        "/bluecat/cards, searchBluecat",
        "/cards, cardList",
        "/titles, titleList",
        "/declared, find",
        "/wrapped, cardFind",
        "/awx/titles, allTitlesAwx",
        "/notes, notes",
        "/unknown, titleNotes"
    })
    void anOperationIsNamedAfterItsMethod(String path, String id) {
        assertThat(get(path).get("operationId").asText()).isEqualTo(id);
    }

    @Test
    void aCompactDocumentFollowsTheEndpointsNamingAndPaging() {
        assertThat(get("/java-cards").get("parameters").findValuesAsText("name"))
                .contains("page", "size", "sort", "pageCount__gte")
                .doesNotContain("page_size", "order_by", "page_count__gte", "pageCount__gt");
    }

    @Test
    void theFiltersAreCompactAndTheOthersStillWork() {
        assertThat(get("/cards").get("parameters").findValuesAsText("name"))
                .contains("title__icontains", "page_count__gte")
                .doesNotContain("id__icontains", "title__iendswith");
        assertThat(server.get("/cards?title__iendswith=MESSIAH").ids()).containsExactly(2);
    }
}
