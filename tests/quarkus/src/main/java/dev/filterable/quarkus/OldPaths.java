package dev.filterable.quarkus;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.UriBuilder;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Provider;

/** Rewrites the URI of a request: only its path for {@code /old}, and its query too for {@code /old-short}. */
@Provider
@PreMatching
public class OldPaths implements ContainerRequestFilter {
    @Override
    public void filter(ContainerRequestContext request) {
        UriInfo uri = request.getUriInfo();
        if (uri.getPath().startsWith("/old")) {
            UriBuilder moved = uri.getRequestUriBuilder().replacePath("/shop/library/volumes");
            request.setRequestUri(
                    uri.getPath().equals("/old-short")
                            ? moved.queryParam("page_count__lt", 100).build()
                            : moved.build());
        }
    }
}
