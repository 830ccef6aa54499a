package dev.filterable.tck.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.rules.Fault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Gathers what is wrong with one envelope. */
public final class Inspection {
    private final Request request;
    private final JsonNode body;
    private final boolean exactForm;
    private final List<Fault> faults;

    Inspection(Request request, JsonNode body, boolean exactForm) {
        this(request, body, exactForm, new ArrayList<>());
    }

    private Inspection(Request request, JsonNode body, boolean exactForm, List<Fault> faults) {
        this.request = request;
        this.body = body;
        this.exactForm = exactForm;
        this.faults = faults;
    }

    /** Inspects an object inside the envelope, and adds what it finds to this inspection. */
    Inspection of(JsonNode part) {
        return new Inspection(request, part, exactForm, faults);
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            faults.add(Fault.of(request, otherwise));
        }
    }

    /** For points of form that a proxy or a server setting may change without misleading a client. */
    void requireForm(boolean holds, String otherwise) {
        if (!holds) {
            faults.add(Fault.of(request, otherwise).adviceIf(!exactForm));
        }
    }

    void requireMembers(String... names) {
        for (String name : names) {
            requireForm(body.has(name), "The envelope lacks '" + name + "'.");
        }
    }

    void requireNumber(String name, long expected) {
        requireMembers(name);
        JsonNode actual = body.path(name);
        require(
                actual.isMissingNode() || (actual.isNumber() && actual.asLong() == expected),
                "'" + name + "' is " + actual + ", and should be " + expected + ".");
    }

    Optional<Fault> worst() {
        return faults.stream().max(Comparator.comparing(Fault::weight));
    }
}
