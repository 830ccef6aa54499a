package dev.filterable.jakarta.internal.openapi;

import dev.filterable.jakarta.internal.route.ResourceMethod;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponses;

/** Reads a resource method's {@code @APIResponse} annotations. */
final class DeclaredResponses {
    private DeclaredResponses() {}

    /** Tells whether the application has described the body of the 200 response itself. */
    static boolean describeSuccess(ResourceMethod method) {
        Stream<APIResponse> several =
                method.annotation(APIResponses.class).stream().flatMap(all -> Stream.of(all.value()));
        return Stream.concat(method.annotation(APIResponse.class).stream(), several)
                .anyMatch(response -> response.responseCode().equals("200") && response.content().length > 0);
    }
}
