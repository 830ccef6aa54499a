package dev.filterable.tck.internal.protocol;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.http.Urls;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One collection, read through its own paging. {@code defaults} go with every request that does not name them. */
public record Endpoint(Client client, String path, List<Param> defaults) {

    /** Finds the form of the URL that the server answers, with or without a final slash. */
    public static Endpoint open(Client client, String path) {
        Endpoint endpoint = new Endpoint(client, path, client.protocol().listing());
        if (!endpoint.page(client.protocol().paging().size(1)).reply().redirected()) {
            return endpoint;
        }
        return endpoint.at(Urls.withOtherEnding(path));
    }

    public Endpoint at(String otherPath) {
        return new Endpoint(client, otherPath, defaults);
    }

    public Endpoint with(List<Param> moreDefaults) {
        return new Endpoint(client, path, Param.withDefaults(moreDefaults, defaults));
    }

    /** The same collection, asked with nothing but the parameters given. */
    public Endpoint bare() {
        return new Endpoint(client, path, List.of());
    }

    public Answer page(List<Param> params) {
        return client.ask(Request.get(path, Param.withDefaults(params, defaults)));
    }

    /** Asks for pages of the given size until the end, or until at least {@code mostRows} are read. */
    public Answer read(List<Param> params, int pageSize, int mostRows) {
        Protocol.Paging paging = client.protocol().paging();
        return readOn(
                page(Param.withDefaults(params, paging.size(Math.min(pageSize, client.largestPage())))), mostRows);
    }

    /** Follows an answer's links until the end, or until at least {@code mostRows} are read. */
    public Answer readOn(Answer start, int mostRows) {
        if (!start.listed() || start.brokenLink() != null) {
            return start;
        }
        List<Page> pages = new ArrayList<>(start.pages());
        Set<String> followed = new HashSet<>();
        int rows = start.rows().size();
        String broken = null;
        boolean hasLinks = client.protocol().hasLinks();
        Page last = pages.get(pages.size() - 1);
        while (last.next() != null && rows < mostRows && broken == null) {
            Answer following = followed.add(last.next()) ? follow(last.next()) : null;
            if (following == null) {
                broken = "The link to the next page cannot be read, or leads to an earlier page.";
            } else if (following.reply().crashed()) {
                return following;
            } else if (!following.listed()) {
                broken = (hasLinks ? "The link to the next page" : "The next page") + " is answered with "
                        + following.reply().describe();
            } else if (hasLinks && following.rows().equals(last.rows())) {
                broken = "The link to the next page gives the same page again.";
            } else {
                last = following.pages().get(0);
                pages.add(last);
                rows += last.rows().size();
            }
        }
        return new Answer(start.request(), start.reply(), pages, broken);
    }

    /** Applies a link's query to this URL. Its host and path are never used: a proxy may have put others there. */
    public @Nullable Answer follow(String link) {
        return Param.ofLink(link)
                .map(params -> client.ask(Request.get(path, params)))
                .orElse(null);
    }
}
