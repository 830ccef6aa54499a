package dev.filterable.rest;

import dev.filterable.Counting;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.Naming;
import dev.filterable.Quirk;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.UnwritableQueryException;
import dev.filterable.internal.builtin.BuiltInDialects;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.kit.QueryParser;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Renaming;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.url.QueryString;
import dev.filterable.internal.write.QueryWriter;
import dev.filterable.internal.write.paging.PageReader;
import dev.filterable.internal.write.server.Product;
import dev.filterable.internal.write.server.ServerProfile;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A remote server to write queries for, and to read pages from. It is immutable, so one instance can be shared.
 *
 * <pre>{@code
 * TargetServer awx = TargetServer.awx().withFilterName(UserFilters.CREATED, "date_joined");
 * String query = awx.write(UserFilters.schema(), UserFilters.CREATED.gte(lastWeek));
 * }</pre>
 *
 * <p>The vendors' products misread some requests that their dialects allow. If you name the product, a query is written
 * in a way that the product gets right, or refused with the reason.
 */
public final class TargetServer {
    private final ServerProfile server;

    /** Sends one request for a list. The library has no HTTP client or JSON parser, so you supply your own. */
    @FunctionalInterface
    public interface Transport {
        /**
         * Sends a GET request to the list's address, and returns the JSON body as maps and lists.
         *
         * @param query the query string, encoded and without a {@code ?}; send it unchanged
         * @throws IOException if the request fails, or if its status is not 200
         */
        Map<String, ?> get(String query) throws IOException, InterruptedException;
    }

    private TargetServer(ServerProfile server) {
        this.server = server;
    }

    /** Returns the target for AWX. */
    public static TargetServer awx() {
        return new TargetServer(ServerProfile.running(Product.AWX));
    }

    /** Returns the target for Nautobot 1.6. */
    public static TargetServer nautobot1() {
        return new TargetServer(ServerProfile.running(Product.NAUTOBOT_1));
    }

    /** Returns the target for Nautobot 2.1 and later 2.x releases. */
    public static TargetServer nautobot2() {
        return new TargetServer(ServerProfile.running(Product.NAUTOBOT_2));
    }

    /** Returns the target for ManageIQ. */
    public static TargetServer manageIq() {
        return new TargetServer(ServerProfile.running(Product.MANAGEIQ));
    }

    /** Returns the target for Concrete Datastore. */
    public static TargetServer concrete() {
        return new TargetServer(ServerProfile.running(Product.CONCRETE));
    }

    /** Returns the target for a server that follows a dialect's specification, such as one built with this library. */
    public static TargetServer speaking(Dialect dialect) {
        return new TargetServer(ServerProfile.speaking(dialect, RequestContext.defaults()));
    }

    /**
     * Returns this target for a server with its own page sizes, registered custom fields or narrowed access. The
     * context's limits are checked only for a target from {@link #speaking} that has no declared names or quirks. Its
     * {@link Naming} also applies only to a target from {@link #speaking}, since a product has its own names.
     */
    public TargetServer withContext(RequestContext context) {
        RequestContext applicable = server.product() == null
                ? context
                : context.withSettings(context.settings().withNaming(Naming.DIALECT));
        return with(applicable, server.ownCollation(), server.filterNames(), server.quirks());
    }

    /**
     * Returns this target with the server's own rules for text accepted. Its database then decides how text is ordered
     * and compared, and which letters are equal when case is ignored. Without this, a product's target refuses the
     * queries whose rows depend on those rules.
     */
    public TargetServer withServerCollation() {
        return with(server.context(), true, server.filterNames(), server.quirks());
    }

    /** Returns this target for a server that filters and orders by a member under another name than rows show. */
    public TargetServer withFilterName(Member<?> member, String name) {
        if (name.isEmpty() || !name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_')) {
            throw new IllegalArgumentException(
                    "'" + name + "' is not the name of a filter. Use only letters, digits and underscores.");
        }
        Map<Member<?>, String> names = new HashMap<>(server.filterNames());
        names.put(member, name);
        return with(server.context(), server.ownCollation(), names, server.quirks());
    }

    /**
     * Returns this target with further quirks of one member's filter.
     *
     * @throws IllegalArgumentException if a quirk belongs to another dialect
     */
    public TargetServer withQuirks(Member<?> member, Quirk... quirks) {
        Set<Quirk> ofMember = EnumSet.noneOf(Quirk.class);
        ofMember.addAll(server.quirks().getOrDefault(member, Set.of()));
        for (Quirk quirk : quirks) {
            if (!suits(quirk, server.dialect())) {
                throw new IllegalArgumentException(
                        "The dialect " + server.dialect() + " has no quirk " + quirk + ". Leave it out.");
            }
            ofMember.add(quirk);
        }
        Map<Member<?>, Set<Quirk>> all = new HashMap<>(server.quirks());
        all.put(member, ofMember);
        return with(server.context(), server.ownCollation(), server.filterNames(), all);
    }

    private static boolean suits(Quirk quirk, Dialect dialect) {
        return switch (quirk) {
            case SINGLE_VALUED, IGNORES_CASE, TRIMS_VALUES -> true;
            case NO_LOOKUPS, NATURAL_KEY_ONLY, NO_ID_FILTER -> dialect == Dialect.NAUTOBOT;
            case IN_MEGABYTES -> dialect == Dialect.MANAGEIQ;
        };
    }

    private TargetServer with(
            RequestContext context,
            boolean ownCollation,
            Map<Member<?>, String> filterNames,
            Map<Member<?>, Set<Quirk>> quirks) {
        return new TargetServer(
                new ServerProfile(server.dialect(), server.product(), context, ownCollation, filterNames, quirks));
    }

    /**
     * Writes a filter alone, so that the server applies its default order and page.
     *
     * @return the query string, encoded and without a {@code ?}; empty if the filter keeps every row
     * @throws UnwritableQueryException if this server has no spelling that gives exactly the filter's rows
     */
    public <T> String write(Schema<T> schema, Filter<T> filter) {
        return write(ListQuery.of(schema, filter).withCounting(Counting.NONE));
    }

    /**
     * Writes a query's whole filter, its order and its page.
     *
     * @return the query string, encoded and without a {@code ?}
     * @throws UnwritableQueryException if this server has no spelling that gives exactly the query's rows
     */
    public String write(ListQuery<?> query) {
        return QueryString.encode(writerFor(query).write(asServerNamesIt(query)));
    }

    /**
     * Returns the rows of the query's page and of all later pages, each as its JSON object. A page is fetched only when
     * the stream reaches it. The key is added to the order as a tie-break, so that no row is lost between pages.
     *
     * <p>The stream throws {@link UncheckedIOException} if the transport fails, and {@link IllegalStateException} if a
     * response is not a page of this dialect.
     *
     * @throws UnwritableQueryException at once, if this server has no spelling that gives exactly the query's rows
     */
    public Stream<Map<String, @Nullable Object>> read(ListQuery<?> query, Transport transport) {
        List<Parameter> firstPage =
                writerFor(query).writeForPaging(asServerNamesIt(query).withCounting(Counting.NONE));
        PageReader pages = new PageReader(firstPage, rules().writer().pageShape(), text -> send(transport, text));
        return StreamSupport.stream(pages, false);
    }

    private static Map<String, ?> send(Transport transport, String query) {
        try {
            return transport.get(query);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            IOException failure = new InterruptedIOException("The thread was interrupted while it read a page.");
            failure.initCause(interruption);
            throw new UncheckedIOException(failure);
        }
    }

    private QueryWriter writerFor(ListQuery<?> query) {
        Schema<?> schema = query.schema().withNaming(server.context().settings().naming());
        return new QueryWriter(Members.erased(schema), server, rules().writer(), QueryParser::parse);
    }

    private DialectRules rules() {
        return BuiltInDialects.rulesOf(server.dialect());
    }

    @SuppressWarnings("unchecked") // The query's filter and order are those of its own schema.
    private ListQuery<Object> asServerNamesIt(ListQuery<?> query) {
        return Renaming.forWriting(
                (ListQuery<Object>) query, server.context().settings().naming());
    }
}
