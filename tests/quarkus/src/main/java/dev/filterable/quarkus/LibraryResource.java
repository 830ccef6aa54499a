package dev.filterable.quarkus;

import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.jakarta.ByKey;
import dev.filterable.jakarta.Speaks;
import dev.filterable.jpa.JpaBackEnd;
import dev.filterable.rest.Envelope;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/library")
@Speaks(Dialect.NAUTOBOT)
public class LibraryResource {
    private final JpaBackEnd jpa;
    private final Loans loans;

    /** Its name is that of a generated schema. */
    public record NautobotVolumeRow(String note) {}

    LibraryResource(JpaBackEnd jpa, Loans loans) {
        this.jpa = jpa;
        this.loans = loans;
    }

    @GET
    @Path("volumes")
    @Operation(operationId = "volumes", summary = "Our volumes", description = "Only those on the shelves.")
    public ResultPage<Volume> volumes(ListQuery<Volume> query, @RestQuery @Nullable String lang) {
        return jpa.list(query, Volume.getEntityManager());
    }

    @GET
    @Path("volumes/{id}")
    @Transactional
    public ResultPage<Volume> volume(@ByKey ListQuery<Volume> query) {
        return jpa.list(query, Volume.getEntityManager());
    }

    @POST
    @Path("volumes/notes")
    public void annotate(NautobotVolumeRow note) {}

    @GET
    @Path("racks")
    @Transactional
    @APIResponseSchema(ResultPage.class)
    public Response racks(ListQuery<Rack> query) {
        return Response.ok(jpa.list(query, Rack.getEntityManager())).build();
    }

    @GET
    @Path("loans")
    @RolesAllowed("admin")
    public RestResponse<ResultPage<Loan>> loans(@Speaks(Dialect.AWX) ListQuery<Loan> query) {
        return RestResponse.ok(loans.page(query));
    }

    @GET
    @Path("later")
    @Blocking
    public Uni<ResultPage<Volume>> later(ListQuery<Volume> query) {
        return Uni.createFrom().item(jpa.list(query, Volume.getEntityManager()));
    }

    @GET
    @Path("titles")
    @APIResponse(
            responseCode = "200",
            description = "Our own words.",
            content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
    public Envelope<Volume> titles(ListQuery<Volume> query) {
        return Envelope.of(jpa.list(query, Volume.getEntityManager())).withRows(volume -> volume.title);
    }

    @GET
    @Path("thread")
    public Uni<String> thread(ListQuery<Volume> query) {
        return Uni.createFrom().item(Thread.currentThread().getName());
    }

    @Path("branches/{branch}")
    public Branch branch() {
        return new Branch(jpa);
    }

    public static class Branch {
        private final JpaBackEnd jpa;

        Branch(JpaBackEnd jpa) {
            this.jpa = jpa;
        }

        @GET
        @Path("racks/{id}")
        public ResultPage<Rack> rack(@ByKey @Speaks(Dialect.AWX) ListQuery<Rack> query) {
            return jpa.list(query, Rack.getEntityManager());
        }
    }
}
