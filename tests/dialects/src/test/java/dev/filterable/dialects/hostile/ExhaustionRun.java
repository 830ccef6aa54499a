package dev.filterable.dialects.hostile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures the memory that hostile requests take in the inventory sample. Run by the script {@code exhaustion}. */
public final class ExhaustionRun {
    private static final int SHAPES = 20_000;
    private static final int SHAPES_BETWEEN_READINGS = 2_000;
    private static final List<String> RELATIONS = List.of("interfaces", "tags", "admins", "auditors");
    private static final List<String> LOOKUPS = List.of("gt", "gte", "lt", "lte");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final int port;

    private ExhaustionRun(int port) {
        this.port = port;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        ExhaustionRun run = new ExhaustionRun(Integer.parseInt(args[0]));
        run.sendManyShapes(args[1]);
        long postgres = Long.parseLong(args[2]);
        run.sendLargeStatements(
                "AWX",
                1000,
                postgres,
                count -> "awx/devices?page_size=1&"
                        + repeated(count, "&", i -> "chain__interfaces__device__site__devices__tags__id__gt=-" + i));
        run.sendLargeStatements(
                "BlueCat",
                500,
                postgres,
                count -> "bluecat/devices?filter="
                        + repeated(
                                count,
                                "+and+",
                                i -> "(site.devices.site.devices.site.devices.name:ne('a" + i + "')+or+id:1)"));
    }

    /** Small shapes are the ones whose plans may be cached, and some come twice, which gives them further room. */
    private void sendManyShapes(String samplePid) throws IOException, InterruptedException {
        Random random = new Random(1);
        for (int sent = 0; sent <= SHAPES; sent++) {
            if (sent % SHAPES_BETWEEN_READINGS == 0) {
                System.out.printf(Locale.ROOT, "%6d shapes: %.1f MB of live heap%n", sent, liveMegabytes(samplePid));
            }
            int terms = random.nextBoolean() ? 24 + random.nextInt(2) : 3 + random.nextInt(5);
            String path = "awx/devices?page_size=1&"
                    + repeated(
                            terms,
                            "&",
                            i -> "chain__" + pick(RELATIONS, random) + "__id__" + pick(LOOKUPS, random) + "="
                                    + random.nextInt(100));
            for (int times = random.nextInt(10) == 0 ? 2 : 1; times > 0; times--) {
                if (status(path) != 200) {
                    throw new IllegalStateException("The sample refused " + path);
                }
            }
        }
    }

    /** Sends the most terms that the limits on a request allow, and then seeks the most that get a 200. */
    private void sendLargeStatements(String name, int most, long postgres, IntFunction<String> request)
            throws IOException, InterruptedException {
        int refusal = status(request.apply(most));
        int accepted = 0;
        for (int step = Integer.highestOneBit(most); step > 0; step /= 2) {
            accepted += accepted + step <= most && status(request.apply(accepted + step)) == 200 ? step : 0;
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %d terms get a %d, and %d get a 200; the highest peak of a backend so far is %d MB%n",
                name,
                most,
                refusal,
                accepted,
                peakMegabytes(postgres));
    }

    private int status(String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/" + path))
                .build();
        return client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
    }

    /** The histogram is taken after a full collection. */
    private static double liveMegabytes(String pid) throws IOException {
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        Process histogram = new ProcessBuilder(jcmd.toString(), pid, "GC.class_histogram").start();
        return number(
                        "Total\\s+\\d+\\s+(\\d+)",
                        new String(histogram.getInputStream().readAllBytes(), UTF_8))
                / 1048576.0;
    }

    private static long peakMegabytes(long postgres) throws IOException {
        long peak = 0;
        for (ProcessHandle backend :
                ProcessHandle.of(postgres).orElseThrow().children().toList()) {
            try {
                peak = Math.max(
                        peak,
                        number("VmHWM:\\s+(\\d+)", Files.readString(Path.of("/proc/" + backend.pid() + "/status"))));
            } catch (NoSuchFileException ended) {
                // Workers such as autovacuum come and go.
            }
        }
        return peak / 1024;
    }

    private static long number(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        if (!found.find()) {
            throw new IllegalStateException("Expected " + pattern + " in: " + text);
        }
        return Long.parseLong(found.group(1));
    }

    private static String repeated(int count, String separator, IntFunction<String> term) {
        return IntStream.range(0, count).mapToObj(term).collect(Collectors.joining(separator));
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
