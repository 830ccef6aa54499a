package dev.filterable.spring.internal.mvc;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps an odd query on a list endpoint away from the server's decoder. Asked for any parameter, Tomcat 11 throws at
 * a stray {@code %} or a byte that is not UTF-8, and Tomcat 10 drops the pair. Other paths are left as they are.
 */
public final class BrowserQueryFilter extends OncePerRequestFilter implements Ordered {
    /** What a server's decoder or {@code java.net.URI} may refuse: odd characters, odd escapes and empty names. */
    private static final Pattern ODD = Pattern.compile("[\"<>\\[\\\\\\]^`{|}]|%(?![0-7]\\p{XDigit})|(?:^|&)=");

    /** A shorter query is within any server's limit on the number of parameters. */
    private static final int LONG = 1_000;

    private static final Set<String> BODILESS = Set.of("GET", "HEAD", "OPTIONS");

    private final ListPaths paths;

    public BrowserQueryFilter(ListPaths paths) {
        this.paths = paths;
    }

    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String query = request.getQueryString();
        if (query != null
                && BODILESS.contains(request.getMethod())
                && (query.length() > LONG || ODD.matcher(query).find())
                && paths.include(request)) {
            chain.doFilter(new BrowserQueryRequest(request, query), response);
        } else {
            chain.doFilter(request, response);
        }
    }
}
