package dev.filterable.jakarta.shop;

import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.contract.Book;
import dev.filterable.contract.Port;
import dev.filterable.contract.Shop;
import dev.filterable.contract.TinyDialect;
import dev.filterable.jakarta.ByKey;
import dev.filterable.jakarta.Speaks;
import dev.filterable.rest.Envelope;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** The routes of the web contract. Jersey and Quarkus both serve this class. */
@Path("/")
@Speaks(pathVariable = "dialect")
public class ShopResource {
    @GET
    @Path("{dialect}/books")
    public ResultPage<Book> books(ListQuery<Book> query) {
        return Shop.books(query);
    }

    @POST
    @Path("{dialect}/books")
    public void create() {}

    @GET
    @Path("{dialect}/books/{id}")
    public ResultPage<Book> book(@ByKey ListQuery<Book> query) {
        return Shop.books(query);
    }

    @GET
    @Path("{dialect}/ports")
    public ResultPage<Port> ports(ListQuery<Port> query) {
        return Shop.ports(query);
    }

    @GET
    @Path("{dialect}/ports/{name}")
    public ResultPage<Port> port(@ByKey("name") ListQuery<Port> query) {
        return Shop.ports(query);
    }

    @GET
    @Path("{dialect}/summaries")
    public Envelope<Book> summaries(ListQuery<Book> query) {
        return Shop.summaries(query);
    }

    @GET
    @Path("{dialect}/summaries/{id: \\d{1,9}}")
    public Envelope<Book> summary(@ByKey ListQuery<Book> query) {
        return Shop.summaries(query);
    }

    @GET
    @Path("{dialect}/mapped")
    public ResultPage<Shop.Summary> mapped(ListQuery<Book> query) {
        return Shop.mapped(query);
    }

    @GET
    @Path("{dialect}/mapped/{id}")
    public ResultPage<Shop.Summary> mappedRow(@ByKey ListQuery<Book> query) {
        return Shop.mapped(query);
    }

    @GET
    @Path("{dialect}/titles")
    public Response titles(ListQuery<Book> query) {
        return Response.status(203)
                .header("X-Shop", "open")
                .entity(Shop.titles(query))
                .build();
    }

    @GET
    @Path("{dialect}/own")
    public Response own(
            ListQuery<Book> query,
            @QueryParam("api-key") @Nullable String key,
            @QueryParam("title") @Nullable String title,
            @QueryParam("order_by") @Nullable String order,
            @QueryParam("filter") @Nullable String filter) {
        return Response.ok(Shop.books(query)).header("X-Seen", key).build();
    }

    @GET
    @Path("{dialect}/later")
    public CompletionStage<ResultPage<Book>> later(ListQuery<Book> query) {
        return Shop.later(query);
    }

    @GET
    @Path("{dialect}/failing")
    public ResultPage<Book> failing(ListQuery<Book> query) {
        return Shop.failing();
    }

    @GET
    @Path("{dialect}/failing-wrapped")
    public ResultPage<Book> failingWrapped(ListQuery<Book> query) {
        return Shop.failingWrapped();
    }

    @GET
    @Path("{dialect}/broken")
    public ResultPage<Book> broken(ListQuery<Book> query) {
        return Shop.broken();
    }

    @GET
    @Path("{dialect}/caller")
    @Produces(MediaType.TEXT_PLAIN)
    public String caller(ListQuery<Book> query) {
        return Shop.caller(query);
    }

    @GET
    @Path("some/{dialect}/books")
    @Speaks(value = Dialect.AWX, named = TinyDialect.NAME, pathVariable = "dialect")
    public ResultPage<Book> inSomeDialects(ListQuery<Book> query) {
        return Shop.books(query);
    }

    @GET
    @Path("by-annotation")
    @Speaks(Dialect.BLUECAT)
    public ResultPage<Book> byAnnotation(@Speaks(Dialect.NAUTOBOT) ListQuery<Book> query) {
        return Shop.books(query);
    }

    @GET
    @Path("by-plug-in")
    public ResultPage<Book> byPlugIn(@Speaks(named = TinyDialect.NAME) ListQuery<Book> query) {
        return Shop.books(query);
    }

    @GET
    @Path("by-setting")
    public ResultPage<Book> bySetting(@Speaks ListQuery<Book> query) {
        return Shop.books(query);
    }

    @GET
    @Path("unrelated")
    @Produces(MediaType.TEXT_PLAIN)
    public String unrelated() {
        return "no list";
    }
}
