package dev.filterable.tck.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the choice of a proxy is tested here, so nothing is contacted. */
class ProxyVariablesTest {
    private static Optional<String> chosen(String origin, Map<String, String> environment) {
        return new ProxyVariables(environment).proxyFor(origin).map(HttpProxy::toString);
    }

    @Test
    void eachSchemeHasItsVariables() {
        Map<String, String> all =
                Map.of("http_proxy", "a:1", "https_proxy", "http://b:2/", "HTTPS_PROXY", "c:3", "all_proxy", "d:4");
        assertThat(chosen("http://shop.example", all)).contains("the proxy a:1");
        assertThat(chosen("https://shop.example", all)).contains("the proxy b:2");
        assertThat(chosen("https://shop.example", Map.of("https_proxy", "", "HTTPS_PROXY", "c")))
                .contains("the proxy c:1080");
        assertThat(chosen("http://shop.example", Map.of("ALL_PROXY", "me:pw@[::1]:4")))
                .contains("the proxy [::1]:4");
        assertThat(chosen("http://shop.example", Map.of("HTTP_PROXY", "a:1", "https_proxy", "b:2")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            shop.example:8080 | *                       | true
            shop.example      | other,*                 | false
            api.shop.example  | other, .SHOP.example    | true
            shop.example.     | .shop.example           | true
            workshop.example  | shop.example            | false
            shop.example:8080 | shop.example:8080       | false
            localhost         | 127.0.0.1               | false
            127.0.0.1:80      | localhost,127.0.0.1     | true
            127.0.0.1         | 0.0.1                   | false
            127.0.1.9         | 127.0.0.0/23            | true
            127.0.2.9         | 127.0.0.0/23            | false
            127.0.0.1         | 127.0.0.1/33,::/0,1/x   | false
            [::1]:8080        | 0:0::1                  | true
            """)
    void noProxyExemptsDomainsAndBlocks(String host, String noProxy, boolean exempt) {
        assertThat(chosen("http://" + host, Map.of("http_proxy", "a:1", "NO_PROXY", noProxy))
                        .isEmpty())
                .isEqualTo(exempt);
    }

    @ParameterizedTest
    @ValueSource(strings = {"socks5://me:s3cr3t@a:1", "https://me:s3cr3t@a", "me:s3cr3t@a:99999", "me:s3cr3t"})
    void anUnusableProxyIsRefusedWithoutItsPassword(String value) {
        assertThatThrownBy(() -> chosen("http://shop.example", Map.of("http_proxy", value)))
                .hasMessageContaining("http_proxy names no HTTP proxy")
                .hasMessageNotContaining("s3cr3t");
    }
}
