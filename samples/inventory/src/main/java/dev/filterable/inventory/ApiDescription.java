package dev.filterable.inventory;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The title of the OpenAPI documents, and the header that names the caller. The starter writes all the rest. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {
    private static final String CALLER = "caller";

    @Bean
    OpenAPI api() {
        SecurityScheme header = new SecurityScheme()
                .type(SecurityScheme.Type.APIKEY)
                .in(SecurityScheme.In.HEADER)
                .name("X-User")
                .description("The username of one of the inventory's users. Only AWX's role_level needs it.");
        return new OpenAPI()
                .info(new Info()
                        .title("Filterable inventory")
                        .description("A small network inventory, with one definition for each dialect.")
                        .version("1"))
                .components(new Components().addSecuritySchemes(CALLER, header))
                .addSecurityItem(new SecurityRequirement())
                .addSecurityItem(new SecurityRequirement().addList(CALLER));
    }
}
