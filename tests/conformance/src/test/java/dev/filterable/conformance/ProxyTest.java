package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProxyTest {
    private final Api shop = new Bookshop(12);

    @TempDir
    Path folder;

    @Test
    void httpGoesThroughTheProxyAndAReplayDoesNot() throws Exception {
        try (Server server = Server.of(shop);
                ForwardProxy proxy = new ForwardProxy(server, "me:p@ss+word")) {
            Map<String, String> environment = Map.of("http_proxy", "http://me:p%40ss+word@" + proxy.address());
            String url = server.url("/awx/vouchers");
            Run.inOwnJvm(environment, "awx", url, "--budget", 40, "--record", folder)
                    .exits(0);
            int proxied = proxy.heads().size();
            assertThat(proxy.heads())
                    .hasSizeGreaterThanOrEqualTo(server.calls().size())
                    .allMatch(head -> head.startsWith("GET " + url) || head.startsWith("OPTIONS " + url));

            Run.inOwnJvm(environment, List.of("run", "--replay", folder)).exits(0);
            assertThat(proxy.heads()).hasSize(proxied);
        }
    }

    @Test
    void httpsIsTunnelledAndTheProxySeesNoHeader() throws Exception {
        Certificate certificate = Certificate.createIn(folder);
        try (Server server = Server.secure(shop, certificate.tls());
                ForwardProxy proxy = new ForwardProxy(server, "me:right")) {
            String url = server.url("/awx/vouchers");
            Object[] options = {"--budget", 40, "--ca-cert", certificate.pem(), "--header", "X-Key: s3cr3t"};
            Run.inOwnJvm(Map.of("HTTPS_PROXY", "me:right@" + proxy.address()), "awx", url, options)
                    .exits(0);
            assertThat(proxy.heads())
                    .isNotEmpty()
                    .allSatisfy(head -> assertThat(head).startsWith("CONNECT ").doesNotContain("s3cr3t"));
            assertThat(server.calls()).noneMatch(call -> call.headers().containsKey("proxy-authorization"));

            Run.inOwnJvm(Map.of("https_proxy", "me:wrong@" + proxy.address()), "awx", url, options)
                    .cannotRun("password in https_proxy");
        }
    }

    @Test
    void aWrongPasswordIsTriedOnce() throws Exception {
        try (Server server = Server.of(shop);
                ForwardProxy proxy = new ForwardProxy(server, "me:right")) {
            Run run = Run.inOwnJvm(
                    Map.of("http_proxy", "me:s3cr3t@" + proxy.address()), "awx", server.url("/awx/vouchers"));
            run.cannotRun("407");
            assertThat(run.err()).doesNotContain("s3cr3t");
            assertThat(proxy.heads())
                    .filteredOn(head -> head.contains("Proxy-Authorization"))
                    .hasSize(1);
        }
    }

    @Test
    void aProxyThatIsDownIsNamedUnlessTheServerIsExempt() throws Exception {
        try (Server server = Server.of(shop)) {
            String down = "127.0.0.1:" + Java.freePort();
            String url = server.url("/awx/vouchers");
            Run.inOwnJvm(Map.of("http_proxy", down), "awx", url).cannotRun("the proxy " + down);
            assertThat(server.calls()).isEmpty();
            Run.inOwnJvm(Map.of("http_proxy", down, "no_proxy", "127.0.0.0/8"), "awx", url, "--budget", 40)
                    .exits(0);
        }
    }
}
