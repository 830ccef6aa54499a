package dev.filterable.rest;

import dev.filterable.Experimental;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.internal.render.Link;
import dev.filterable.internal.render.ParsedRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The {@code X-Total-Count} and {@code Link} headers for a page that is sent as a plain list, as JHipster sends them.
 *
 * <pre>{@code
 * PageHeaders.of(page.query(), page.total(), url).forEach(response::setHeader);
 * }</pre>
 */
@Experimental
public final class PageHeaders {
    /** The name of the header that holds the number of matching rows. */
    public static final String TOTAL_COUNT = "X-Total-Count";

    /** The name of the header that holds the links to other pages. */
    public static final String LINK = "Link";

    /** Each link repeats the request's query, and Tomcat fails a response whose headers exceed 8 KiB. */
    private static final int LONGEST_LINK_HEADER = 6_000;

    private PageHeaders() {}

    /**
     * Returns the headers for the page that a query asks for. The links are {@code next}, {@code prev}, {@code last} and
     * {@code first}, and use the paging parameters that the request's endpoint reads. A link is left out if the header
     * would exceed 6,000 characters with it. A query that was made in code has no links.
     *
     * @param total the number of matching rows on all pages
     * @param url the absolute URL of the request; a query in it is ignored
     */
    public static Map<String, String> of(ListQuery<?> query, long total, String url) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put(TOTAL_COUNT, String.valueOf(total));
        if (query.source() instanceof ParsedRequest request) {
            int queryStart = url.indexOf('?');
            Link link = Link.of(
                    queryStart < 0 ? url : url.substring(0, queryStart),
                    request,
                    query.paging().limit());
            String links = link.pages().exist() ? links(link, offsets(query.paging(), total)) : "";
            if (!links.isEmpty()) {
                headers.put(LINK, links);
            }
        }
        return headers;
    }

    /** Returns the offset of each page that gets a link, by the link's relation. */
    private static Map<String, Long> offsets(Paging paging, long total) {
        long offset = paging.offsetGiven(total);
        Map<String, Long> offsets = new LinkedHashMap<>();
        if (offset < total - paging.limit()) {
            offsets.put("next", offset + paging.limit());
        }
        if (offset > 0) {
            offsets.put("prev", Math.max(0, offset - paging.limit()));
        }
        offsets.put("last", Math.max(0, total - 1) / paging.limit() * paging.limit());
        offsets.put("first", 0L);
        return offsets;
    }

    private static String links(Link request, Map<String, Long> offsets) {
        StringJoiner header = new StringJoiner(",");
        offsets.forEach((relation, offset) -> {
            // Many clients split the header at every comma and semicolon.
            String url = request.pages()
                    .to(request, offset)
                    .toString()
                    .replace(",", "%2C")
                    .replace(";", "%3B");
            String link = "<" + url + ">; rel=\"" + relation + "\"";
            if (header.length() + link.length() < LONGEST_LINK_HEADER) {
                header.add(link);
            }
        });
        return header.toString();
    }
}
