package dev.filterable.jakarta.internal.route;

import dev.filterable.Limits;
import dev.filterable.Naming;
import dev.filterable.PagingStyle;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Settings;
import dev.filterable.web.ErrorFormat;
import dev.filterable.web.ListEndpoint;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The {@code filterable.*} settings.
 *
 * @param dialect the dialect of the methods that name none
 * @param context what holds for every caller
 * @param idsFromMethods whether OpenAPI's operation ids are made from the names of the methods
 */
public record ApplicationSettings(
        @Nullable QueryDialect dialect,
        RequestContext context,
        ErrorFormat errors,
        boolean answerOptions,
        boolean idsFromMethods) {

    /** Reads each setting from the application's properties, or else from MicroProfile Config if that is present. */
    public static ApplicationSettings read(Map<String, Object> properties) {
        SettingSource source = new SettingSource(properties);
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        return new ApplicationSettings(
                source.read("dialect", name -> ListEndpoint.dialectNamed(name, loader))
                        .orElse(null),
                RequestContext.defaults().withSettings(parserSettings(source)),
                source.read("errors", text -> constant(ErrorFormat.values(), text))
                        .orElse(ErrorFormat.DIALECT),
                source.read("answer-options", ApplicationSettings::flag).orElse(true),
                source.read("openapi-ids-from-methods", ApplicationSettings::flag)
                        .orElse(false));
    }

    private static Settings parserSettings(SettingSource source) {
        Settings settings = Settings.defaults().withLimits(limits(source));
        settings = source.apply("strict", settings, (old, text) -> old.withStrict(flag(text)));
        settings = source.apply("default-page-size", settings, (old, text) -> old.withDefaultPageSize(pageSize(text)));
        settings = source.apply("max-page-size", settings, (old, text) -> old.withMaxPageSize(pageSize(text)));
        settings = source.apply("max-depth", settings, (old, text) -> old.withMaxDepth(number(text)));
        settings = source.apply("naming", settings, (old, text) -> old.withNaming(constant(Naming.values(), text)));
        settings =
                source.apply("paging", settings, (old, text) -> old.withPaging(constant(PagingStyle.values(), text)));
        settings = source.apply("openapi-compact", settings, (old, text) -> old.withCompactOpenApi(flag(text)));
        return source.apply("own-parameters", settings, (old, text) -> old.withOwnParameters(text.split("\\s*,\\s*")));
    }

    private static Limits limits(SettingSource source) {
        Limits limits = Limits.defaults();
        for (Limits.Limit limit : Limits.Limit.values()) {
            limits = source.apply("limits." + spelling(limit), limits, (old, text) -> old.with(limit, number(text)));
        }
        return limits;
    }

    private static <E extends Enum<E>> E constant(E[] choices, String text) {
        String spellings =
                Arrays.stream(choices).map(ApplicationSettings::spelling).collect(Collectors.joining(" or "));
        return Arrays.stream(choices)
                .filter(choice -> spelling(choice).equalsIgnoreCase(text.replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Use " + spellings + "."));
    }

    private static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static boolean flag(String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException("Use true or false.");
        }
        return Boolean.parseBoolean(text);
    }

    private static int pageSize(String text) {
        int rows = number(text);
        if (rows < 1) {
            throw new IllegalArgumentException("Use a number of at least 1.");
        }
        return rows;
    }

    private static int number(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException malformed) {
            throw new IllegalArgumentException("Use a whole number.", malformed);
        }
    }
}
