package dev.filterable.tck.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.io.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Notes the credentials in rows that must reach the checks as they are, so that a report can be cleaned afterwards.
 * Release 0.1.0 missed some credentials and filtered by them, and its recordings answer only those very requests.
 */
public final class SeenCredentials implements Transport {
    private final Transport recording;
    private final CredentialsInJson blanker = new CredentialsInJson(new Echoes(List.of()), name -> false, false);
    private final Set<String> rowsSeen = new HashSet<>();
    private final Set<String> members = new TreeSet<>();
    private final Set<String> values = new HashSet<>();

    public SeenCredentials(Transport recording) {
        this.recording = recording;
    }

    @Override
    public Reply send(Request request) {
        Reply reply = recording.send(request);
        for (String row : PageText.of(reply.body()).rows()) {
            if (rowsSeen.add(row)) {
                JsonNode tree = Json.parse(row);
                noteDifferences("", tree, blanker.blank(tree));
            }
        }
        return reply;
    }

    private void noteDifferences(String member, JsonNode recorded, JsonNode clean) {
        if (recorded.equals(clean)) {
            return;
        }
        if (recorded.isObject()) {
            recorded.forEachEntry((name, value) -> noteDifferences(name, value, clean.path(name)));
        } else if (recorded.isArray()) {
            for (int i = 0; i < recorded.size(); i++) {
                noteDifferences(member, recorded.path(i), clean.path(i));
            }
        } else {
            members.add(member);
            if (recorded.asText().length() >= Echoes.SHORTEST_CREDENTIAL) {
                values.add(recorded.asText());
            }
        }
    }

    /** Cleans one line of a report. Filters take pieces of a value too, so all that follows a member's name goes. */
    public UnaryOperator<String> cleaner() {
        if (members.isEmpty()) {
            return line -> line;
        }
        Echoes echoes = new Echoes(values);
        String anyMember = members.stream().map(Pattern::quote).collect(Collectors.joining("|"));
        Pattern valueFollows = Pattern.compile("(?:" + anyMember + ")\\w*+(?:[=:<>!~]++|%\\p{XDigit}{2})");
        return line -> {
            Matcher filter = valueFollows.matcher(line);
            String closingQuote = line.startsWith("curl ") ? "'" : "";
            return echoes.blank(filter.find() ? line.substring(0, filter.end()) + Secrets.MARK + closingQuote : line);
        };
    }
}
