package dev.filterable.conformance;

import static dev.filterable.conformance.Breakage.add;
import static dev.filterable.conformance.Breakage.answering;
import static dev.filterable.conformance.Breakage.crashing;
import static dev.filterable.conformance.Breakage.droppingNulls;
import static dev.filterable.conformance.Breakage.onRefusal;
import static dev.filterable.conformance.Breakage.repeatingARow;
import static dev.filterable.conformance.Breakage.shifted;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The broken servers. None uses the kit's evaluator: each bends a request or a response of the sample. */
final class Breakages {
    private static final String FILTER = "filter(\\[])?";

    private final List<Breakage> all = new ArrayList<>();

    private Breakages() {}

    static List<Breakage> all() {
        Breakages breakages = new Breakages();
        breakages.awxFilters();
        breakages.awxResponses();
        breakages.nautobot();
        breakages.manageIq();
        breakages.concrete();
        breakages.blueCat();
        return breakages.all;
    }

    private void broken(String rule, @Nullable String collection, String description, UnaryOperator<Api> fault) {
        all.add(new Breakage(rule, collection, description, fault));
    }

    private void renames(
            String rule, @Nullable String collection, String description, String regex, String replacement) {
        broken(rule, collection, description, api -> api.renaming(regex, replacement));
    }

    private void editsFilter(
            String rule, @Nullable String collection, String description, String regex, String replacement) {
        broken(
                rule,
                collection,
                description,
                api -> api.revaluing(FILTER, text -> text.replaceAll(regex, replacement)));
    }

    private void awxFilters() {
        renames("awx.compare", "tags", "gte loses the boundary", "__gte$", "__gt");
        renames("awx.contains", "sites", "icontains minds case", "__icontains$", "__contains");
        renames("awx.affix", "sites", "startswith finds the middle", "__startswith$", "__contains");
        renames("awx.exact", "tags", "exact ignores case", "^name$", "name__iexact");
        renames("awx.regex", "tags", "regex ignores case", "__regex$", "__iregex");
        renames("awx.or", "users", "or__ is read as and", "^or__", "");
        renames("awx.chain", "sites", "chain__ shares rows", "^chain__", "");
        renames("awx.same", "sites", "terms never share a row", "^(devices|interfaces|tags)(__|$)", "chain__$1$2");
        broken("awx.iexact", "tags", "iexact is ignored", api -> api.ignoring(".*__iexact"));
        broken("awx.path", "regions", "a path is ignored", api -> api.ignoring("(site|parent)__(name|slug)"));
        broken("awx.unknown", "tags", "unknown names are ignored", api -> api.ignoring("colour|nosuchfield"));
        broken(
                "awx.in",
                "tags",
                "in takes its first item",
                api -> api.revaluing(".*__in", list -> list.replaceAll(",.*", "")));
        broken("awx.text", "devices", "values are trimmed", api -> api.revaluing("name", String::strip));
        broken(
                "awx.contains",
                "tags",
                "% and _ are wildcards",
                api -> api.rewriting(param ->
                        param.name().endsWith("__contains") && param.value().matches("[\\w%]*[%_][\\w%]*")
                                ? new Call.Param(
                                        param.name().replace("contains", "regex"),
                                        param.value().replace("%", ".*").replace('_', '.'))
                                : param));
        broken(
                "awx.iexact",
                "devices",
                "only ASCII is folded",
                api -> api.rewriting(param -> param.name().endsWith("__iexact")
                                && param.value().chars().anyMatch(c -> c > 127)
                        ? new Call.Param(param.name().replace("iexact", "exact"), param.value())
                        : param));
        broken("awx.not", "networks", "negation drops nulls", api -> api.when(
                        "not__name", droppingNulls(api, "name", "count"))
                .when("not__cpu_count", droppingNulls(api, "cpu_count", "count")));
        broken("awx.search", "tags", "search is ignored", api -> api.ignoring("search"));
        broken("awx.role", null, "role_level is ignored", api -> api.ignoring("role_level"));
    }

    private void awxResponses() {
        broken(
                "awx.many",
                "sites",
                "a join repeats rows",
                api -> api.when("^(devices|interfaces)__", repeatingARow(api, "count")));
        broken(
                "awx.order",
                "tags",
                "the minus is lost",
                api -> api.revaluing("order_by", keys -> keys.replace("-", "")));
        broken(
                "awx.envelope",
                "users",
                "count is that of the page",
                api -> api.editing(
                        (call, body) -> body.put("count", body.path("results").size())));
        broken(
                "awx.envelope",
                "users",
                "links lose the filter",
                api -> api.editing((call, body) -> {
                    if (body.hasNonNull("next")) {
                        body.put("next", body.path("next").asText().replaceAll("(?<=[?&])(?!page)[^&]*&?", ""));
                    }
                }));
        broken(
                "awx.page",
                "users",
                "a page past the end is empty",
                api -> call -> api.answer(call).status() == 404
                        ? Response.json(200, "{\"count\": 0, \"next\": null, \"previous\": null, \"results\": []}")
                        : api.answer(call));
        broken("awx.number", "tags", "a bad number is a 500", api -> api.when("^(id|price)(__gt)?=[a-z]", crashing()));
        broken(
                "awx.error",
                "tags",
                "errors have no detail",
                api -> onRefusal(api, answering(400, "{\"error\": \"bad\"}")));
        broken(
                "awx.secret",
                null,
                "rows show the password",
                api -> api.editingRows(row -> row.put("password", "hash-0")));
    }

    private void nautobot() {
        renames("nautobot.number", "tags", "lt keeps the boundary", "__lt$", "__lte");
        renames("nautobot.text-match", "sites", "iew finds the middle", "__iew$", "__ic");
        renames("nautobot.text-exact", "tags", "equality ignores case", "^name$", "name__ie");
        renames("nautobot.negation", "tags", "nic is not negated", "__nic$", "__ic");
        renames(
                "nautobot.net-contained",
                "networks",
                "net_contained keeps the block itself",
                "contained$",
                "contained_or_equal");
        renames("nautobot.net-contains", "networks", "net_contains is reversed", "net_contains$", "net_contained");
        renames("nautobot.cf-lookup", "devices", "gt on a custom field keeps the boundary", "^(cf_.*)__gt$", "$1__gte");
        broken(
                "nautobot.or",
                "tags",
                "a repeated key keeps its last value",
                api -> call -> api.answer(call.with(List.copyOf(call.params().stream()
                        .collect(Collectors.toMap(
                                Call.Param::name, param -> param, (first, last) -> last, LinkedHashMap::new))
                        .values()))));
        broken("nautobot.negation", "networks", "negation drops nulls", api -> api.when(
                        "(^|&)name__n", droppingNulls(api, "name", "count"))
                .when("description__n", droppingNulls(api, "description", "count")));
        broken("nautobot.fk", "networks", "a relation is ignored", api -> api.ignoring("site"));
        broken("nautobot.many-not", "devices", "n on tags is ignored", api -> api.ignoring("tags?__n"));
        broken("nautobot.family", "addresses", "family is ignored", api -> api.ignoring(".*__family"));
        broken("nautobot.strict", null, "unknown names are ignored", api -> api.ignoring("colour|nosuchfield"));
        broken(
                "nautobot.sort",
                "users",
                "only the first key sorts",
                api -> api.revaluing("sort", keys -> keys.replaceAll("^-", "")));
        broken(
                "nautobot.page",
                "users",
                "pages overlap",
                api -> api.revaluing("offset", offset -> shifted(offset, -1)));
        broken(
                "nautobot.envelope",
                "tags",
                "count ignores the filter",
                api -> api.editing((call, body) -> {
                    if (body.has("count")) {
                        body.set("count", api.answer(call.without(".*")).tree().path("count"));
                    }
                }));
        broken(
                "nautobot.envelope",
                "users",
                "the next link loops",
                api -> api.editing((call, body) -> {
                    if (body.hasNonNull("next")) {
                        body.put("next", "http://127.0.0.1" + call.path() + "?" + call.query());
                    }
                }));
        broken(
                "nautobot.regex",
                "tags",
                "a bad pattern closes the connection",
                api -> api.when("__re=\\((&|$)", call -> Response.HANG_UP));
        broken(
                "nautobot.options",
                null,
                "OPTIONS lists no choices",
                api -> call -> call.method().equals("OPTIONS")
                        ? Response.json(200, "{\"actions\": {\"POST\": {\"status\": {}}}}")
                        : api.answer(call));
    }

    private void manageIq() {
        editsFilter("manageiq.compare", "tags", ">= loses the boundary", "^(\\w+)>=", "$1>");
        editsFilter("manageiq.or", "users", "or is read as and", "(?i)^or ", "");
        editsFilter(
                "manageiq.wildcard",
                "sites",
                "a pattern need not cover the whole text",
                "^(\\w+)='([^']*[%*][^']*)'$",
                "$1='%$2%'");
        editsFilter(
                "manageiq.wildcard-literal",
                "devices",
                "_ is a wildcard",
                "^(\\w+='[^_]*)_(.*%')$|^(\\w+='%[^_]*)_(.*')$",
                "$1$3%$2$4");
        editsFilter("manageiq.exact", "devices", "== takes wildcards", "^(\\w+)==", "$1=");
        editsFilter("manageiq.list", "tags", "a list keeps its first item", "=\\[([^,]*),.*]$", "=[$1]");
        editsFilter("manageiq.null", "networks", "nil is plain text", "^(name|description)=(?i:nil|null)$", "$1='nil'");
        editsFilter("manageiq.regex", "tags", "the flag i is lost", "/i$", "/");
        editsFilter(
                "manageiq.instant-day",
                "devices",
                "a bare date is its midnight",
                "_date([=>])([\\d-]{10})$",
                "_date$1'$2'");
        editsFilter("manageiq.to-one", "sites", "a path is ignored", "^(site|region)\\.name=.*", "id>0");
        broken("manageiq.ne", "networks", "!= keeps nulls", api -> call -> {
            Matcher unequal = Pattern.compile("(\\w+)!=[^%*=]+")
                    .matcher(call.param("filter[]").orElse(""));
            boolean keepsNulls = unequal.matches() && !unequal.group().endsWith("=nil");
            return api.answer(keepsNulls ? call.plus("filter[]", "or " + unequal.group(1) + "=nil") : call);
        });
        broken("manageiq.sort-order", "tags", "sort_order is ignored", api -> api.ignoring("sort_order"));
        broken(
                "manageiq.paging",
                "users",
                "pages skip a row",
                api -> api.revaluing("offset", offset -> shifted(offset, 1)));
        broken(
                "manageiq.envelope",
                "users",
                "count is that of the matches",
                api -> api.editing((call, body) -> {
                    if (body.has("subquery_count")) {
                        body.set("count", body.path("subquery_count"));
                    }
                }));
        broken(
                "manageiq.quote",
                "devices",
                "an inner quote is a 500",
                api -> api.when("='[^'&]+'[^'&]+'(&|$)", crashing()));
        broken(
                "manageiq.options",
                null,
                "OPTIONS is not allowed",
                api -> call -> call.method().equals("OPTIONS") ? Response.json(405, "{}") : api.answer(call));
    }

    private void concrete() {
        renames("concrete.compare", "tags", "gt keeps the boundary", "__gt$", "__gte");
        renames("concrete.contains", "tags", "contains ignores case", "__contains$", "__icontains");
        renames("concrete.not", "tags", "! is lost", "!$", "");
        renames("concrete.atleast", "users", "atleast is equality", "^atleast", "level");
        broken(
                "concrete.range",
                "tags",
                "range loses its upper end",
                api -> api.revaluing(".*__range", ends -> ends.replaceAll(",.*", ",")));
        broken(
                "concrete.period",
                "devices",
                "a date is its midnight",
                api -> api.revaluing(".*_date__(gt|lte)", day -> day.length() == 10 ? day + "T00:00:00Z" : day));
        broken("concrete.timestamp", "devices", "timestamp_end is ignored", api -> api.ignoring("timestamp_end"));
        broken("concrete.isnull", "sites", "isnull is always true", api -> api.revaluing(".*__isnull", flag -> "true"));
        broken("concrete.to-one", "networks", "_uid is ignored", api -> api.ignoring(".*_uid"));
        broken("concrete.json", "devices", "JSON keys are ignored", api -> api.ignoring("custom_fields__.*__gte?"));
        broken("concrete.not", "networks", "! drops nulls", api -> api.when(
                        "^name(__\\w+)?!", droppingNulls(api, "name", "objects_count", "total_objects_count"))
                .when("^cpu_count(__\\w+)?!", droppingNulls(api, "cpu_count", "objects_count", "total_objects_count")));
        broken(
                "concrete.to-many",
                "devices",
                "a join repeats rows",
                api -> api.when("^tags__in=", repeatingARow(api, "objects_count", "total_objects_count")));
        broken("concrete.ordering", "tags", "ordering is ignored", api -> api.ignoring("ordering"));
        broken(
                "concrete.envelope",
                "tags",
                "the total is one too many",
                api -> api.editing((call, body) -> add(body, "total_objects_count", 1)));
        broken("concrete.page", "users", "page is ignored", api -> api.ignoring("page"));
        broken("concrete.icontains", "tags", "icontains is a 503", api -> api.when("__icontains=", answering(503, "")));
    }

    private void blueCat() {
        editsFilter("bluecat.number", "tags", "le loses the boundary", ":le\\((?=\\d)", ":lt(");
        editsFilter("bluecat.string", "sites", "startsWith finds the middle", "ame:startsWith", "ame:contains");
        editsFilter("bluecat.and-or", "users", "or is read as and", " or ", " and ");
        editsFilter("bluecat.and-or", "users", "what follows and is dropped", "([)']) and .*", "$1");
        editsFilter("bluecat.in", "tags", "in takes its first item", ":in\\(([^,()]*),.*\\)$", ":in($1)");
        editsFilter("bluecat.instant", "devices", "gt on an instant keeps the boundary", "Date:gt", "Date:ge");
        editsFilter(
                "bluecat.address", "addresses", "ge on an address loses the boundary", "(address|host):ge", "$1:gt");
        editsFilter(
                "bluecat.range-contains",
                "networks",
                "contains is a text prefix",
                "(range|network):contains",
                "$1:startsWith");
        editsFilter(
                "bluecat.range-eq", "networks", "a length matches shorter ones", "(range|network):eq\\('/", "$1:ge('/");
        editsFilter("bluecat.path", "sites", "a path is ignored", "^(site|region)\\.name:.*", "id:gt(0)");
        broken(
                "bluecat.order",
                "tags",
                "desc is lost",
                api -> api.revaluing("orderBy", keys -> keys.replace("desc(", "asc(")));
        broken("bluecat.page", "users", "offset is ignored", api -> api.ignoring("offset"));
        broken(
                "bluecat.total",
                "users",
                "totalCount is that of the page",
                api -> api.editing((call, body) -> {
                    if (body.has("totalCount")) {
                        body.set("totalCount", body.path("count"));
                    }
                }));
        broken("bluecat.field", "tags", "an unknown field has another code", api -> call -> {
            Response response = api.answer(call);
            return Response.json(response.status(), response.body().replace("InvalidFilterField", "BadFilter"));
        });
        broken(
                "bluecat.quotes",
                "tags",
                "an unclosed string is a 500",
                api -> api.when("^filter=[^']*'\\w+(&|$)", crashing()));
    }
}
