package dev.filterable.dialects.hostile;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.dialects.Case;
import dev.filterable.dialects.Fixture;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds the inventory sample on a loopback port under load, and checks every answer. Run by the script {@code load}. */
public final class LoadRun {
    private static final int CLIENTS = 64;
    private static final int HOSTILE_ONE_IN = 10;
    private static final JsonMapper JSON = new JsonMapper();

    private record Exchange(
            Dialect dialect,
            String collection,
            String query,
            String user,
            int status,
            List<Long> ids,
            boolean ordered) {}

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<Exchange> cases =
            Case.all().stream().map(LoadRun::exchange).toList();
    private final List<Exchange> hostile =
            HostileQueries.ALL.stream().map(LoadRun::exchange).toList();
    private final Collection<Long> millis = new ConcurrentLinkedQueue<>();
    private final Collection<String> faults = new ConcurrentLinkedQueue<>();
    private final int port;

    private LoadRun(int port) {
        this.port = port;
    }

    public static void main(String[] args) throws InterruptedException {
        LoadRun run = new LoadRun(Integer.parseInt(args[0]));
        long end =
                System.nanoTime() + Duration.ofSeconds(Long.parseLong(args[1])).toNanos();
        List<Thread> clients = IntStream.range(0, CLIENTS)
                .mapToObj(seed -> new Thread(() -> run.ask(new Random(seed), end)))
                .toList();
        clients.forEach(Thread::start);
        for (Thread client : clients) {
            client.join();
        }
        run.faults.stream().distinct().limit(20).forEach(System.out::println);
        List<Long> times = run.millis.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%d requests, %d wrong; median %d ms, slowest %d ms%n",
                times.size(),
                run.faults.size(),
                times.get(times.size() / 2),
                times.get(times.size() - 1));
        System.exit(run.faults.isEmpty() ? 0 : 1);
    }

    private static Exchange exchange(Case known) {
        return new Exchange(
                known.dialect(),
                known.collection(),
                known.query(),
                known.user(),
                known.status(),
                known.ids(),
                known.ordered());
    }

    /** The right answer to a hostile request is the in-memory back end's. */
    private static Exchange exchange(HostileQueries.Query query) {
        try {
            List<Long> ids = Fixture.ids(Fixture.parse(query.dialect(), "devices", query.raw()));
            return new Exchange(query.dialect(), "devices", query.raw(), null, 200, ids, true);
        } catch (InvalidFilterException refusal) {
            return new Exchange(query.dialect(), "devices", query.raw(), null, refusal.status(), List.of(), true);
        }
    }

    private void ask(Random random, long end) {
        while (System.nanoTime() < end) {
            List<Exchange> pool = random.nextInt(HOSTILE_ONE_IN) == 0 ? hostile : cases;
            Exchange exchange = pool.get(random.nextInt(pool.size()));
            long start = System.nanoTime();
            String fault;
            try {
                fault = faultIn(client.send(request(exchange), HttpResponse.BodyHandlers.ofString()), exchange);
            } catch (IOException | InterruptedException | RuntimeException failure) {
                fault = failure.toString();
            }
            millis.add(Duration.ofNanos(System.nanoTime() - start).toMillis());
            if (!fault.isEmpty()) {
                faults.add(String.format(Locale.ROOT, "%s %.80s: %.200s", exchange.dialect(), exchange.query(), fault));
            }
        }
    }

    private HttpRequest request(Exchange exchange) {
        String path = exchange.dialect().name().toLowerCase(Locale.ROOT) + "/" + exchange.collection();
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/" + path + "?" + exchange.query()));
        if (exchange.user() != null) {
            request.header("X-User", exchange.user());
        }
        return request.timeout(Duration.ofSeconds(60)).build();
    }

    private static String faultIn(HttpResponse<String> response, Exchange exchange) {
        if (response.statusCode() != exchange.status()) {
            return response.statusCode() + " " + response.body();
        }
        JsonNode rows = JSON.readTree(response.body())
                .path(
                        switch (exchange.dialect()) {
                            case MANAGEIQ -> "resources";
                            case BLUECAT -> "data";
                            default -> "results";
                        });
        Stream<Long> ids = rows.valueStream().map(row -> row.get("id").asLong());
        return (exchange.ordered() ? ids : ids.sorted()).toList().equals(exchange.ids()) ? "" : "wrong rows";
    }
}
