package dev.filterable.conformance;

import static dev.filterable.conformance.Breakage.add;
import static dev.filterable.conformance.Breakage.answering;
import static dev.filterable.conformance.Breakage.crashing;
import static dev.filterable.conformance.Breakage.onRefusal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A broken RSQL server for each rule. Each bends a request or a response of the bookshop. */
final class RsqlBreakages {
    private final List<Breakage> all = new ArrayList<>();

    private RsqlBreakages() {}

    static List<Breakage> all() {
        RsqlBreakages breakages = new RsqlBreakages();
        breakages.grammar();
        breakages.operators();
        breakages.values();
        breakages.relations();
        breakages.sortingAndPaging();
        breakages.responses();
        return breakages.all;
    }

    /** Rows show only their id and the one member that the fault needs, which keeps the run short. */
    private void broken(String rule, String member, String description, UnaryOperator<Api> fault) {
        all.add(new Breakage("rsql." + rule, "books", description, api -> fault.apply(api)
                .editingRows(row -> row.retain("id", member))));
    }

    private void edits(String rule, String member, String description, String regex, String replacement) {
        broken(rule, member, description, api -> api.revaluing("filter", text -> text.replaceAll(regex, replacement)));
    }

    private void editsSort(String rule, String member, String description, String regex, String replacement) {
        broken(rule, member, description, api -> api.revaluing("sort", text -> text.replaceAll(regex, replacement)));
    }

    private void grammar() {
        edits("param", "id", "a blank filter matches nothing", "^ *$", "id<0");
        edits("syntax", "id", "a final semicolon is overlooked", ";$", "");
        broken("space", "id", "spaces are a 500", api -> api.when(" == ", crashing()));
        edits("bare", "subtitle", "null is a keyword", "==null$", "=isnull=true");
        edits("quote", "subtitle", "a backslash stays in the value", "=='\\\\(\\w)", "=='\\\\\\\\$1");
        edits("arguments", "id", "a second value is dropped", "==\\((\\d+),\\d+\\)", "==$1");
        edits("name", "id", "an unknown name is ignored", "^nosuchfield.*", "");
        edits("and", "stock", "what follows a semicolon is dropped", ";\\w.*", "");
        edits("or", "stock", "a comma is read as and", ",(?=id|stock)", ";");
        edits("keywords", "id", "or is read as and", " or ", " and ");
        edits("precedence", "stock", "parentheses are dropped", ";\\((.*)\\)$", ";$1");
        broken("limits", "id", "deep parentheses are a 500", api -> api.when("\\({500}", crashing()));
    }

    private void operators() {
        edits("eq", "subtitle", "== matches by prefix", "^subtitle==(\\w+)$", "subtitle==$1*");
        edits("ne", "stock", "!= keeps nulls", "^stock!=\\d+$", "$0,stock=isnull=true");
        edits("compare", "id", ">= loses the boundary", ">=", ">");
        edits("in", "id", "=in= takes its first item", "=in=\\((\\d+),[\\d,]*\\)", "=in=($1)");
        edits("out", "stock", "=out= keeps nulls", "^stock=out=\\([^)]*\\)$", "$0,stock=isnull=true");
        edits("between", "id", "a range loses its upper end", "^id=between=\\((\\d+),(\\d+)\\)$", "id>=$1;id<$2");
        edits("isnull", "subtitle", "empty text is null", "^subtitle=isnull=true$", "$0,subtitle==''");
        edits("isnull-false", "stock", "false is read as true", "null=false", "null=true");
        edits("wildcard", "subtitle", "a prefix is found in the middle", "==('?)(\\w[\\w ]*\\*'?)$", "==$1*$2");
        edits("caret", "subtitle", "the caret is only removed", "\\^", "");
        edits("like", "subtitle", "=like= ignores case", "=like=", "=ilike=");
        edits("ilike", "subtitle", "=ilike= minds case", "=ilike=", "=like=");
        edits("icase", "subtitle", "=icase= finds a part", "=icase=", "=ilike=");
        edits("literal", "subtitle", "% is a wildcard", "=like='?([\\w ]*)%([\\w ]*)'?$", "=='*$1*$2*'");
        edits("aliases", "id", "=nb= is =bt=", "=nb=", "=bt=");
    }

    private void values() {
        edits("number", "price", "the fraction is cut off", "==(\\d+)\\.\\d+", "==$1");
        edits("boolean", "signed", "yes is false", "==yes", "==false");
        broken("enum", "binding", "an unknown choice is a 500", api -> api.when("binding==zq9xj", crashing()));
        edits("date", "published", "February has 30 days", "-02-30", "-03-02");
        edits("instant", "modificationDate", "the offset is ignored", "\\+05:30", "Z");
        edits(
                "instant-short",
                "modificationDate",
                "a date is the end of its day",
                "[>=]\\d{4}-\\d\\d-\\d\\d$",
                "$0T23:59:59.999Z");
        edits("uuid", "uid", "upper case finds nothing", "^uid==(?=.*[A-F])[A-F\\d-]+$", "id<0");
        edits("types", "binding", "=like= on an enum finds nothing", "^binding=like=.*", "id<0");
    }

    private void relations() {
        edits("to-one", "author", "a path reads the row's own field", "^author\\.id", "id");
        edits("missing-row", "author", "a null test joins", "^author\\.\\w+=isnull=true$", "$0;author=notnull=true");
        edits("or-keeps-rows", "author", "an OR joins", "^author\\.[^;]*,id[^;]*$", "($0);author=notnull=true");
        edits("relation-null", "topics", "no relation is empty", "^topics=isnull=true$", "id<0");
        edits(
                "to-many",
                "topics",
                "a negation keeps rows with no related row",
                "^topics\\.\\w+!=[\\w-]+$",
                "$0,topics=isnull=true");
        edits(
                "same-row",
                "topics",
                "the second comparison may match another row",
                "^(topics\\.[^;,]*);topics\\.[^;,]*$",
                "$1");
        broken(
                "distinct",
                "topics",
                "the total counts related rows",
                api -> api.when("topics\\.\\w+=in=", api.editing((call, body) -> doubleTheTotal(body))));
    }

    private static void doubleTheTotal(ObjectNode body) {
        ObjectNode page = (ObjectNode) body.path("page");
        int total = 2 * page.path("totalElements").asInt();
        int size = page.path("size").asInt();
        page.put("totalElements", total).put("totalPages", (total + size - 1) / size);
    }

    private void sortingAndPaging() {
        editsSort("sort", "stock", "desc is lost", "(?i),desc", "");
        editsSort(
                "sort-keys",
                "stock",
                "several names in one parameter lose their direction",
                "^(\\w+),\\w+,desc$",
                "$1");
        editsSort("sort-case", "title", "ignorecase is ignored", ",ignorecase", "");
        editsSort("sort-path", "author", "a path sorts by the row's own key", "^author\\.\\w+", "id");
        broken(
                "sort-ties",
                "stock",
                "ties are in descending order",
                api -> call -> api.answer(call.plus("sort", "id,desc")));
        broken("paging", "id", "page is ignored", api -> api.ignoring("page"));
        broken(
                "paging-errors",
                "id",
                "a negative page is the first",
                api -> api.revaluing("page", page -> page.replace("-1", "0")));
        broken(
                "repeated",
                "id",
                "a repeated parameter counts once",
                api -> call ->
                        api.answer(call.with(call.params().stream().distinct().toList())));
        broken(
                "other",
                "id",
                "another parameter empties the list",
                api -> api.when("^zq9xj=", call -> api.answer(call.plus("filter", "id<0"))));
    }

    private void responses() {
        broken(
                "envelope",
                "id",
                "pages are numbered from 1",
                api -> api.editing((call, body) -> add((ObjectNode) body.path("page"), "number", 1)));
        broken(
                "error",
                "id",
                "an error is plain JSON",
                api -> onRefusal(api, answering(400, "{\"status\": 400, \"detail\": \"No.\"}")));
    }
}
