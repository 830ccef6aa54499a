package dev.filterable.internal.builtin;

import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.InvalidFilterException;
import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.dialect.DialectDocument;
import dev.filterable.dialect.DialectPage;
import dev.filterable.dialect.DialectRequest;
import dev.filterable.dialect.ErrorBody;
import dev.filterable.internal.awx.AwxRules;
import dev.filterable.internal.bluecat.BlueCatRules;
import dev.filterable.internal.concrete.ConcreteRules;
import dev.filterable.internal.dialect.BuiltInPresentation;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.kit.GuardedDocument;
import dev.filterable.internal.kit.GuardedRequest;
import dev.filterable.internal.manageiq.ManageIqRules;
import dev.filterable.internal.nautobot.NautobotRules;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.ParsedRequest;
import dev.filterable.internal.render.Presentation;
import dev.filterable.internal.request.PagingParameters;
import dev.filterable.internal.request.Request;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Implements {@link dev.filterable.QueryDialect} for the five constants, each by its {@link DialectRules}. */
public final class BuiltInDialects {
    private static final DialectRules AWX = new AwxRules();
    private static final DialectRules NAUTOBOT = new NautobotRules();
    private static final DialectRules MANAGEIQ = new ManageIqRules();
    private static final DialectRules CONCRETE = new ConcreteRules();
    private static final DialectRules BLUECAT = new BlueCatRules();

    private BuiltInDialects() {}

    public static DialectRules rulesOf(Dialect dialect) {
        return switch (dialect) {
            case AWX -> AWX;
            case NAUTOBOT -> NAUTOBOT;
            case MANAGEIQ -> MANAGEIQ;
            case CONCRETE -> CONCRETE;
            case BLUECAT -> BLUECAT;
        };
    }

    public static void parse(Dialect dialect, DialectRequest request) {
        if (!(request instanceof GuardedRequest guarded)) {
            throw new IllegalArgumentException(
                    "The request does not come from this library. Call Queries.parse instead.");
        }
        guarded.readRestBy(dialect, rulesOf(dialect));
    }

    public static Map<String, @Nullable Object> envelope(Dialect dialect, DialectPage page) {
        if (page instanceof Listing listing
                && listing.request().dialect() == dialect
                && listing.request().presentation() instanceof BuiltInPresentation presentation) {
            return presentation.envelope(listing);
        }
        throw onlyForItself(dialect, "envelope");
    }

    public static void describe(Dialect dialect, DialectDocument document) {
        if (!(document instanceof GuardedDocument guarded) || guarded.dialect() != dialect) {
            throw onlyForItself(dialect, "OpenAPI document");
        }
        guarded.describeBy(rulesOf(dialect));
    }

    private static IllegalArgumentException onlyForItself(Dialect dialect, String part) {
        return new IllegalArgumentException("The " + part + " of " + dialect
                + " cannot be used by another dialect. Keep the default one, or write your own.");
    }

    public static ErrorBody error(Dialect dialect, InvalidFilterException fault) {
        boolean missingRow = fault.problems().stream()
                .allMatch(problem -> problem.code() == Problem.Code.PAGE_NOT_FOUND
                        && problem.parameter().isEmpty());
        return ErrorBody.json(
                missingRow
                        ? rulesOf(dialect).rowNotFound(fault)
                        : rulesOf(dialect).error(fault));
    }

    /** Reads a query string only for how it wants its rows shown. Its filter may not even suit the schema. */
    public static ListQuery.Source sourceOf(
            Dialect dialect, Schema<Object> schema, String rawQuery, RequestContext context) {
        RequestContext withoutData = context.withKeys(new AllKeysExist());
        ListQuery<Object> query;
        try {
            query = rulesOf(dialect).parse(new Request(schema, dialect, rawQuery, withoutData));
        } catch (InvalidFilterException pastALimit) {
            query = rulesOf(dialect).parse(new Request(schema, dialect, "", withoutData));
        }
        Presentation presentation = ((ParsedRequest) Objects.requireNonNull(query.source())).presentation();
        PagingParameters paging = rulesOf(dialect).paging(new Request(schema, dialect, "", context));
        return new ParsedRequest(query.schema(), dialect, rawQuery, context, presentation, paging);
    }

    private record AllKeysExist() implements KeyLookup {
        @Override
        public <R> Set<Object> existing(Schema<R> schema, Field<R, ?> key, Set<Object> candidates) {
            return candidates;
        }
    }
}
