package dev.filterable;

import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a parser needs beside the query string: the server's settings, the caller, the time and the data. It is immutable. */
public final class RequestContext {
    private static final RequestContext DEFAULTS =
            new RequestContext(Settings.defaults(), Clock.systemUTC(), null, Access.all(), null, schema -> List.of());

    private final Settings settings;
    private final Clock clock;
    private final @Nullable String caller;
    private final Access access;
    private final @Nullable KeyLookup keys;
    private final Function<Schema<?>, List<CustomField>> customFields;

    private RequestContext(
            Settings settings,
            Clock clock,
            @Nullable String caller,
            Access access,
            @Nullable KeyLookup keys,
            Function<Schema<?>, List<CustomField>> customFields) {
        this.settings = settings;
        this.clock = clock;
        this.caller = caller;
        this.access = access;
        this.keys = keys;
        this.customFields = customFields;
    }

    /** Returns the default settings and the system clock, with no caller and no look at the data. */
    public static RequestContext defaults() {
        return DEFAULTS;
    }

    /** Returns the server's settings. */
    public Settings settings() {
        return settings;
    }

    /** Returns the source of the time now. */
    public Clock clock() {
        return clock;
    }

    /** Returns the name of the authenticated caller, if there is one. */
    public @Nullable String caller() {
        return caller;
    }

    /** Returns what the caller may name. */
    public Access access() {
        return access;
    }

    /** Returns the way to check keys against the data, if there is one. */
    public @Nullable KeyLookup keys() {
        return keys;
    }

    /** Returns the custom fields that are registered for a schema at this moment. */
    public List<CustomField> customFields(Schema<?> schema) {
        return customFields.apply(schema.withNaming(Naming.DIALECT).whole());
    }

    /** Returns this context with other settings. */
    public RequestContext withSettings(Settings serverSettings) {
        return new RequestContext(serverSettings, clock, caller, access, keys, customFields);
    }

    /** Returns this context with another source of the time. */
    public RequestContext withClock(Clock time) {
        return new RequestContext(settings, time, caller, access, keys, customFields);
    }

    /** Returns this context with the authenticated caller, whose roles {@code role_level} asks about. */
    public RequestContext withCaller(@Nullable String name) {
        return new RequestContext(settings, clock, name, access, keys, customFields);
    }

    /** Returns this context with the fields and lookups narrowed for its caller. */
    public RequestContext withAccess(Access narrowed) {
        return new RequestContext(settings, clock, caller, narrowed, keys, customFields);
    }

    /**
     * Returns this context with a way to check Nautobot's relation keys against the data. Without one, a key that no
     * row has matches nothing instead of being refused, and a number is read as an id only under an {@code _id} name
     * or where the related rows have no natural key.
     */
    public RequestContext withKeys(KeyLookup lookup) {
        return new RequestContext(settings, clock, caller, access, lookup, customFields);
    }

    /** Returns this context with custom fields beside those declared in code. It is asked anew for each request. */
    public RequestContext withCustomFields(Function<Schema<?>, List<CustomField>> registered) {
        return new RequestContext(settings, clock, caller, access, keys, registered);
    }
}
