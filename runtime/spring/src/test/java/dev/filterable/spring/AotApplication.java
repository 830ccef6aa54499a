package dev.filterable.spring;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.ResultPage;
import java.util.List;
import org.springframework.aot.AotDetector;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** An application that calls itself and prints the answers. Spring AOT needs its main class to be a top-level one. */
@Import({
    Server.Application.class,
    Vault.class,
    Vault.Deeds.class,
    MethodSecurityTest.OfDeeds.class,
    Staff.class,
    AotApplication.ContractFirst.class
})
class AotApplication {
    @Filterable
    record Seal(long id) {}

    @RestController
    record ContractFirst(ListQueries queries) {
        @GetMapping("/seals")
        @ListQueryOf(Seal.class)
        ResultPage<Seal> seals() {
            return InMemory.list(queries.current(Seal.class), List.of(new Seal(1), new Seal(2)));
        }
    }

    public static void main(String[] arguments) {
        try (Server server = Server.start(
                AotApplication.class,
                "filterable.dialect=nautobot",
                "filterable.openapi-groups=awx,bluecat",
                "springdoc.api-docs.enabled=true",
                "spring.autoconfigure.exclude=")) {
            System.out.println("generated " + AotDetector.useGeneratedArtifacts());
            System.out.println(
                    "refused " + server.get("/generic?x=1", Vault.GUEST).status());
            System.out.println(
                    "allowed " + server.get("/generic?org=acme", Vault.ADMIN).ids());
            System.out.println("viewed " + server.get("/awx/in-map?salary=1").status() + " "
                    + server.get("/awx/in-map?id=2").body());
            System.out.println("from a bean " + server.get("/seals?id=2").ids());
            JsonNode paths = server.get("/v3/api-docs/awx").json().get("paths");
            System.out.println("group " + paths.has("/awx/page") + " " + paths.has("/bluecat/page"));
        }
    }
}
