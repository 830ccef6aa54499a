package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Servers whose filters are not named like the members of their rows. Each is tried sound, and then broken. */
class DiscoveryTest {
    private final Api shop = new Bookshop(24);

    @TempDir
    Path folder;

    private Findings passes(Api api, String dialect, Object... options) {
        Run.against(
                        api,
                        dialect,
                        "books",
                        Stream.concat(Stream.of("--report", folder), Stream.of(options))
                                .toArray())
                .exits(0);
        return Findings.in(folder);
    }

    /** Offers a Nautobot filter under another name only. */
    private static Api calling(Api api, String own, String offered) {
        Api swapped = api.rewriting(param -> new Call.Param(swap(param.name(), own, offered), param.value()));
        return call -> {
            Response response = swapped.answer(call);
            if (response.status() == 400) {
                ObjectNode errors = Response.JSON.createObjectNode();
                response.tree().forEachEntry((name, messages) -> errors.set(swap(name, own, offered), messages));
                return Response.json(400, errors.toString());
            }
            return Response.json(
                    response.status(), response.body().replaceAll("([?&])" + own + "(?=[=_])", "$1" + offered));
        };
    }

    private static String swap(String parameter, String one, String other) {
        String name = parameter.replaceFirst("(_id)?(__.*)?$", "");
        String suffix = parameter.substring(name.length());
        return (name.equals(one) ? other : name.equals(other) ? one : name) + suffix;
    }

    private static void rename(ObjectNode row, String member, String other) {
        row.set(other, row.remove(member));
    }

    @Test
    void tagFiltersByTags() {
        Api api = calling(shop, "topics", "tag").editingRows(row -> rename(row, "topics", "tags"));

        assertThat(passes(api, "nautobot").verdict("nautobot.many")).isEqualTo("passed");
        assertThat(Run.against(api.ignoring("tag__n"), "nautobot", "books")
                        .exits(1)
                        .rules("FAILED"))
                .contains("nautobot.many-not");
    }

    @Test
    void aFilterNamedAfterTheLastWordOfItsMember() {
        Api api = shop.editingRows(row -> rename(row, "author", "book_author"));

        assertThat(passes(api, "nautobot").mark("author", "equals")).isEqualTo("passed");
        Api losesNulls = api.when("author__n=", call -> api.answer(call.plus("author__n", "null")));
        assertThat(Run.against(losesNulls, "nautobot", "books").exits(1).out()).contains("author__n=");
    }

    @Test
    void aRelationThatTakesOnlyANameAndFindsNothingForAUuid() {
        Api api = shop.when(
                "(^|&)author=\\p{XDigit}{8}-",
                call -> shop.answer(call.without("author").plus("id", -1)));

        assertThat(passes(api, "nautobot").mark("author", "equals")).isEqualTo("passed");
    }

    @Test
    void version2ShowsNamesOnlyAtDepth1() {
        Api shallow = shop.editingRows(row -> {
            if (row.path("author") instanceof ObjectNode author) {
                author.retain("id").put("object_type", "books.author");
            }
        });
        Api api = shallow.when("depth=1", shop);

        assertThat(passes(api, "nautobot").mark("author", "equals")).isEqualTo("passed");
        Api byNameIsIgnored = api.rewriting(
                param -> param.name().equals("author") && param.value().contains("Smith") ? null : param);
        Run.against(byNameIsIgnored, "nautobot", "books").exits(1);
    }

    @Test
    void aFilterThatNoMemberShowsIsHeldToLaws() {
        Api hidden = calling(shop, "signed", "autographed").editingRows(row -> row.remove("signed"));
        String document =
                """
                {"openapi": "3.0.3", "paths": {"/books": {"get": {"parameters": [
                  {"name": "autographed", "in": "query", "schema": {"type": "boolean"}}]}}}}""";
        UnaryOperator<Api> documented = api ->
                call -> call.path().equals("/nautobot/swagger.json") ? Response.json(200, document) : api.answer(call);

        assertThat(passes(documented.apply(hidden), "nautobot").mark("autographed", "laws"))
                .isEqualTo("passed");
        Api dropsDigits = hidden.rewriting(param -> param.equals(new Call.Param("autographed", "1")) ? null : param);
        assertThat(Run.against(documented.apply(dropsDigits), "nautobot", "books")
                        .exits(1)
                        .out())
                .contains("autographed=1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<html>Not a document</html>",
                "a: [",
                "{\"openapi\": \"3.0.3\", \"paths\": {\"/other\": {\"get\": {}}}}",
                "{paths: {/books: {get: {parameters: [{name: title, in: query, schema: {type: integer}}, {name: title__gt, in: query}, {name: isbn, in: query, schema: {type: string, enum: [a]}}]}}}}"
            })
    void aWrongDocumentChangesNoVerdict(String document) {
        Api api = call -> call.path().equals("/openapi.json") ? Response.json(200, document) : shop.answer(call);

        JsonNode without = passes(shop, "nautobot").json();
        JsonNode with = passes(api, "nautobot").json();

        assertThat(with.path("rules").findValues("verdict"))
                .isEqualTo(without.path("rules").findValues("verdict"));
        assertThat(with.at("/coverage/filters/isbn")).isNotEmpty().isEqualTo(without.at("/coverage/filters/isbn"));
    }

    @Test
    void aDocumentThatCrashesOrAsksForALoginIsPassedOver() {
        for (int status : List.of(401, 500)) {
            Api api = call -> call.path().contains("/books") ? shop.answer(call) : Response.json(status, "{}");
            assertThat(passes(api, "nautobot").verdict("nautobot.text-match")).isEqualTo("passed");
        }
    }

    @Test
    void awxShowsAToManyRelationOnlyInItsSummary() {
        Api api = shop.editingRows(row -> {
            if (row.has("topics")) {
                JsonNode ids = row.remove("topics");
                ArrayNode firstTwo = row.putObject("summary_fields")
                        .putObject("topics")
                        .put("count", ids.size())
                        .putArray("results");
                ids.valueStream().limit(2).forEach(id -> firstTwo.addObject()
                        .put("slug", "topic-" + id)
                        .set("id", id));
            }
        });

        Findings findings = passes(api, "awx");

        assertThat(List.of("awx.many", "awx.not-many", "awx.chain"))
                .allSatisfy(rule -> assertThat(findings.verdict(rule)).as(rule).isEqualTo("passed"));
        assertThat(Run.against(api.renaming("^chain__", ""), "awx", "books")
                        .exits(1)
                        .rules("FAILED"))
                .contains("awx.chain");
    }

    @Test
    void awxShowsAToManyRelationOnlyAsALink() {
        Api linked = shop.editingRows(row -> {
            if (row.remove("topics") != null) {
                row.putObject("related").put("topics", "/awx/books/" + row.path("id") + "/topics/");
            }
        });
        Api api = call -> call.path().matches("/awx/books/\\d+/topics/") ? topicsOf(call) : linked.answer(call);

        assertThat(passes(api, "awx").mark("topics", "equals")).isEqualTo("passed");
        Run.against(api.ignoring("not__topics.*"), "awx", "books").exits(1);
    }

    private Response topicsOf(Call call) {
        Call book = new Call("GET", "/awx/books", List.of(), call.headers())
                .plus("id", call.path().replaceAll("\\D", ""));
        JsonNode ids = Response.rowsOf(shop.answer(book).tree()).path(0).path("topics");
        ObjectNode list = Response.JSON.createObjectNode().put("count", ids.size());
        ArrayNode rows = list.putArray("results");
        ids.forEach(id -> rows.addObject().set("id", id));
        return Response.json(200, list.toString());
    }

    @Test
    void manageIqNamesItsAssociationsInOptions() {
        Api api = call -> call.method().equals("OPTIONS")
                ? Response.json(200, "{\"relationships\": [\"topics\"]}")
                : shop.answer(call);

        assertThat(passes(api, "manageiq").verdict("manageiq.to-many")).isEqualTo("passed");
        Api broken = api.revaluing("filter\\[]", filter -> filter.startsWith("topics.") ? "" : filter);
        assertThat(Run.against(broken, "manageiq", "books").exits(1).rules("FAILED"))
                .contains("manageiq.to-many");
    }
}
