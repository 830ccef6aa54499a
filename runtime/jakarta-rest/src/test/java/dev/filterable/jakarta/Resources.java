package dev.filterable.jakarta;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.contract.Book;
import dev.filterable.contract.BookFilters;
import dev.filterable.contract.Shop;
import jakarta.annotation.Priority;
import jakarta.annotation.security.RolesAllowed;
import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.OPTIONS;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Resources in the styles that Jakarta REST allows beyond those of the web contract. */
public final class Resources {
    private Resources() {}

    @Filterable
    public record Team(long id, String name, @JsonbTransient int budget) {}

    @Filterable
    public record Worker(long id, String name, @JsonbTransient int salary, Team team) {}

    public abstract static class Collection<T> {
        abstract List<T> rows();

        @GET
        public ResultPage<T> list(ListQuery<T> query) {
            return InMemory.list(query, rows());
        }
    }

    @Path("workers")
    @Speaks(Dialect.NAUTOBOT)
    public static class Workers extends Collection<Worker> {
        @Override
        List<Worker> rows() {
            return List.of(new Worker(1, "Ann", 90001, new Team(2, "Red", 70007)));
        }

        @GET
        @Path("parsed-by-hand")
        public ResultPage<Worker> parsedByHand(@QueryParam("hide") boolean hide) {
            Access access = hide ? Access.only(Resources_WorkerFilters.NAME) : Access.all();
            return InMemory.list(
                    Resources_WorkerFilters.parse(
                            Dialect.AWX, "", RequestContext.defaults().withAccess(access)),
                    rows());
        }
    }

    @Path("/contract/")
    @Speaks(Dialect.AWX)
    public interface Api<T> {
        @GET
        @Path("/{isbn}/")
        ResultPage<T> one(@ByKey("isbn") ListQuery<T> query, @QueryParam("lang") String language);
    }

    public static class Implementation implements Api<Book> {
        @Override
        public ResultPage<Book> one(ListQuery<Book> query, String language) {
            return Shop.books(query);
        }
    }

    public static class Export {
        @QueryParam("separator")
        String separator;
    }

    public record Wrapper<T>(T data) {}

    @NameBinding
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Traced {}

    @NameBinding
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Careless {}

    @Path("books")
    public static class Books {
        @QueryParam("theme")
        String theme;

        @GET
        @Path("export")
        @Produces("application/x-ndjson")
        public StreamingOutput export(ListQuery<Book> query, @BeanParam Export export) {
            ResultPage<Book> page = Shop.books(query);
            return out -> out.write((page.total() + export.separator + theme).getBytes(StandardCharsets.UTF_8));
        }

        @GET
        @Path("guarded")
        @RolesAllowed("admin")
        public ResultPage<Book> guarded(ListQuery<Book> query) {
            return Shop.books(query);
        }

        @GET
        @Path("described")
        public ResultPage<Book> described(ListQuery<Book> query) {
            return Shop.books(query);
        }

        @OPTIONS
        @Path("described")
        public String describe() {
            return "my own description";
        }

        @GET
        @Path("xml")
        @Produces(MediaType.APPLICATION_XML)
        public ResultPage<Book> asXml(ListQuery<Book> query) {
            return Shop.books(query);
        }

        @GET
        @Path("suspended")
        public void suspended(ListQuery<Book> query, @Suspended AsyncResponse response) {
            var unused = Shop.later(query).thenAccept(response::resume);
        }

        @GET
        @Path("in-map")
        public Response inMap(ListQuery<Book> query) {
            return Response.ok(Map.of("data", List.of(Shop.books(query)))).build();
        }

        @GET
        @Path("in-object")
        public Wrapper<?> inObject(ListQuery<Book> query) {
            return new Wrapper<>(new Wrapper<>(Shop.summaries(query)));
        }

        @GET
        @Path("titles")
        @Produces(MediaType.APPLICATION_JSON)
        public Wrapper<?> titles(ListQuery<Book> query) {
            return new Wrapper<>(
                    Shop.books(query).rows().stream().map(Book::title).toList());
        }

        @GET
        @Path("by-hand")
        public ResultPage<Book> byHand(@Context UriInfo uri) {
            return Shop.books(
                    BookFilters.parse(Dialect.BLUECAT, uri.getRequestUri().getRawQuery()));
        }

        @GET
        @Path("in-code")
        public ResultPage<Book> inCode() {
            return Shop.failing();
        }

        @GET
        @Traced
        @Path("traced")
        public String traced(ListQuery<Book> query) {
            return Shop.caller(query);
        }

        @GET
        @Careless
        @Path("careless")
        public ResultPage<Book> careless(ListQuery<Book> query) {
            return Shop.books(query);
        }

        @GET
        @Late
        @Path("late")
        public ResultPage<Book> late(ListQuery<Book> query) {
            return Shop.books(query);
        }

        @DELETE
        @Path("doomed/{id}")
        public String delete(@ByKey ListQuery<Book> query) {
            return Shop.books(query).rows().get(0).title();
        }

        @Path("rooms/{room}")
        public Room room() {
            return new Room();
        }
    }

    public static class Room {
        @GET
        @Path("{id}")
        public ResultPage<Book> book(@ByKey @Speaks(Dialect.NAUTOBOT) ListQuery<Book> query) {
            return Shop.books(query);
        }
    }

    /** Its template also matches the paths of {@link Books}, but Jakarta REST picks the class first. */
    @Path("{area}")
    public static class Elsewhere {
        @GET
        @Path("rooms/1/2")
        public ResultPage<Book> books(ListQuery<Book> query) {
            return Shop.books(query);
        }
    }

    public static class Counts implements RequestContextCustomizer {
        static final AtomicInteger CALLS = new AtomicInteger();

        @Override
        public RequestContext customize(RequestContext context, ContainerRequestContext request) {
            CALLS.incrementAndGet();
            return context;
        }
    }

    @Traced
    @Priority(6000)
    public static class Second implements RequestContextCustomizer {
        @Override
        public RequestContext customize(RequestContext context, ContainerRequestContext request) {
            return context.withCaller(context.caller() + " second");
        }
    }

    /** It is attached before the caller signs in, and must still be given that caller. */
    @Traced
    @Priority(10)
    public static class First implements RequestContextCustomizer {
        @Override
        public RequestContext customize(RequestContext context, ContainerRequestContext request) {
            return context.withCaller(context.caller() + " first");
        }
    }

    @NameBinding
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Late {}

    @Late
    @Priority(Integer.MAX_VALUE)
    public static class TooLate extends Counts {}

    @Careless
    public static class ReturnsNull implements RequestContextCustomizer {
        @Override
        public RequestContext customize(RequestContext context, ContainerRequestContext request) {
            return null;
        }
    }
}
