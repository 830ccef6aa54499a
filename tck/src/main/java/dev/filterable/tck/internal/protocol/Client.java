package dev.filterable.tck.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.http.Transport;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.rules.Fault;
import dev.filterable.tck.internal.rules.Scorecard;
import dev.filterable.tck.result.CannotRunException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Counts a run's requests, and stops the run when the server turns the caller away. */
public final class Client {
    private final Transport transport;
    private final Protocol protocol;
    private final Scorecard scorecard;
    private final boolean exactForm;
    private final PageParser parser = new PageParser();
    private int budget = Integer.MAX_VALUE;
    private int sent;
    private long charactersReceived;
    private int largestPage;

    /** With {@code exactForm}, points of form that a deployment may change are required, and not just advised. */
    public Client(Transport transport, Protocol protocol, Scorecard scorecard, boolean exactForm) {
        this.transport = transport;
        this.protocol = protocol;
        this.scorecard = scorecard;
        this.exactForm = exactForm;
        largestPage = protocol.paging().largestSize();
    }

    public Protocol protocol() {
        return protocol;
    }

    public Scorecard scorecard() {
        return scorecard;
    }

    public boolean exactForm() {
        return exactForm;
    }

    public int sent() {
        return sent;
    }

    public long charactersReceived() {
        return charactersReceived;
    }

    public int budget() {
        return budget;
    }

    public void limitTo(int requests) {
        budget = requests;
    }

    public int largestPage() {
        return largestPage;
    }

    /** For a server that refuses a large page where it should cut it. */
    public void keepPagesTo(int rows) {
        largestPage = Math.min(rows, protocol.paging().largestSize());
    }

    /** Sends one request. If the answer is a list, its envelope is judged on the way. */
    public Answer ask(Request request) {
        Reply reply = peek(request);
        requireAccess(request, reply);
        JsonNode body = reply.status() == 200 ? parser.parse(reply.body()) : MissingNode.getInstance();
        if (!protocol.isList(body)) {
            return new Answer(request, reply, List.of(), null);
        }
        Page page = protocol.page(request, body);
        Inspection inspection = new Inspection(request, body, exactForm);
        protocol.inspect(request, page, inspection);
        scorecard.judge("envelope", inspection.worst());
        return new Answer(request, reply, List.of(page), null);
    }

    /** Sends one request whose answer is neither judged nor taken as a reason to stop. */
    public Reply peek(Request request) {
        if (sent >= budget) {
            throw new BudgetSpentException();
        }
        sent++;
        Reply reply = transport.send(request);
        charactersReceived += reply.body().length();
        return reply;
    }

    /** Whether the run has so far used less than this share of its budget. */
    public boolean isWithin(double shareOfBudget) {
        return sent < budget * shareOfBudget;
    }

    /** Takes a second look at a suspected fault. If the budget ends first, the run cannot be called a success. */
    public <T> T confirming(Supplier<T> secondLook) {
        try {
            return secondLook.get();
        } catch (BudgetSpentException e) {
            scorecard.incomplete("The budget ran out while a suspected fault was being confirmed. Raise --budget.");
            throw e;
        }
    }

    private void requireAccess(Request request, Reply reply) {
        // This is the one parameter whose right answer can be a 401.
        boolean asksForRole =
                request.params().stream().anyMatch(param -> param.name().endsWith("role_level"));
        if ((reply.status() == 401 && !asksForRole) || reply.status() == 407) {
            throw new CannotRunException("The server answered " + reply.status() + " to " + request.path()
                    + ". Send valid credentials with --header or --header-env.");
        }
        if (reply.status() == 200 && reply.isHtml()) {
            throw new CannotRunException("The server answered " + request.path()
                    + " with an HTML page, perhaps a login. Check the URL, and send credentials with --header.");
        }
        if (reply.redirected() && !onlyChangesSlash(request, reply)) {
            throw new CannotRunException("The server redirects " + request.path() + " to "
                    + Texts.excerpt(reply.location(), 120)
                    + ". Give the final URL, or if that is a login, send credentials with --header.");
        }
    }

    private static boolean onlyChangesSlash(Request request, Reply reply) {
        String path = reply.location().replaceFirst("^https?://[^/]*", "");
        return !path.equals(request.path())
                && Urls.withoutFinalSlash(path).equals(Urls.withoutFinalSlash(request.path()));
    }

    /** Judges the body of a refusal that was rightly given. */
    public void inspectError(Answer refusal) {
        Reply reply = refusal.reply();
        Optional<String> wrongBody = protocol.errorFlaw(reply.status(), refusal.body())
                .map(lack -> "The error body should hold " + lack + ". Got " + reply.describe());
        Optional<String> wrongMediaType = protocol.errorMediaType()
                .filter(type -> !Texts.lower(reply.contentType()).startsWith(type))
                .map(type -> "The error should have the media type " + type + ". Got '" + reply.contentType() + "'.");
        scorecard.judge("error", wrongBody.or(() -> wrongMediaType).map(summary -> Fault.of(refusal.request(), summary)
                .weighing(Fault.Weight.ERROR_FORM)));
    }
}
