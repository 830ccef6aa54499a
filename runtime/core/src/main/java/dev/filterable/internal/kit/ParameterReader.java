package dev.filterable.internal.kit;

import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.url.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Hands a request's parameters to a dialect's readers, and records what those refuse. */
final class ParameterReader {
    private final Request request;
    private final List<NamedParameter> named = new ArrayList<>();
    private String currentParameter = "";
    private boolean restIsRead;

    ParameterReader(Request request) {
        this.request = request;
    }

    void readOnce(NamedParameter parameter, Consumer<String> reader) {
        List<String> values = take(parameter);
        if (values.size() > 1) {
            report(
                    parameter.name(),
                    new Refusal(Problem.Code.REPEATED_PARAMETER, "This parameter is repeated. Send it once."));
        } else if (!values.isEmpty()) {
            readValue(parameter.name(), values.get(0), reader);
        }
    }

    /** Forms and generated clients send an empty value for a parameter that is not set. */
    void readPaging(NamedParameter parameter, Consumer<String> reader) {
        readOnce(parameter, text -> {
            if (!text.isEmpty()) {
                reader.accept(text);
            }
        });
    }

    void readEach(String name, Consumer<String> reader) {
        take(NamedParameter.repeatable(name)).forEach(value -> readValue(name, value, reader));
    }

    private List<String> take(NamedParameter parameter) {
        requireUnread();
        named.add(parameter);
        return request.take(parameter.name());
    }

    void readRest(BiConsumer<String, String> reader) {
        close();
        for (Parameter parameter : request.takeParameters()) {
            readValue(parameter.name(), parameter.value(), value -> reader.accept(parameter.name(), value));
        }
    }

    /** Notes that all remaining parameters are being read. */
    void close() {
        requireUnread();
        restIsRead = true;
    }

    /** A later read would find nothing, and its filter would be dropped without a word. */
    private void requireUnread() {
        if (restIsRead) {
            throw new IllegalStateException(
                    "All parameters have been read already. Call readRest, or a built-in parser, once and last.");
        }
    }

    private void readValue(String name, String value, Consumer<String> reader) {
        String outer = currentParameter;
        currentParameter = name;
        try {
            reader.accept(value);
        } catch (Refusal refusal) {
            report(name, refusal);
        } finally {
            currentParameter = outer;
        }
    }

    /** Returns the name of the parameter that is being read, or the empty text if there is none. */
    String current() {
        return currentParameter;
    }

    /** Records a problem of the parameter that is being read, or of the whole request if there is none. */
    void report(Refusal refusal) {
        report(currentParameter, refusal);
    }

    /** Records a problem. Their number is limited like that of predicates, since each takes work to word. */
    private void report(String parameter, Refusal refusal) {
        request.report(parameter, refusal);
        try {
            request.budget().predicatesInFilter(request.problems().size());
        } catch (Refusal tooMany) {
            request.report(parameter, tooMany);
        }
    }

    /** Ignoring a misspelt filter would answer with rows that the caller did not ask for. */
    void refuseUnread() {
        for (Parameter unread : request.takeParameters()) {
            List<String> known = named.stream().map(NamedParameter::name).toList();
            report(unread.name(), Refusal.unknown(Problem.Code.UNKNOWN_PARAMETER, "parameter", unread.name(), known));
        }
    }

    /** Returns the parameters that were read by name, in that order. */
    List<NamedParameter> named() {
        return named;
    }
}
