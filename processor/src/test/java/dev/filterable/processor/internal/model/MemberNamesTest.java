package dev.filterable.processor.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemberNamesTest {
    @ParameterizedTest
    @CsvSource({
        "pageCount, page_count",
        "ipV4URL, ip_v4_url",
        "ipv4Address, ipv4_address",
        "primaryIPv6, primary_ipv6",
        "URLPath, url_path",
        "mirrorURLs, mirror_urls",
        "memoryMB, memory_mb",
        "line2, line2",
        "aByte, a_byte",
        "MAX_SIZE, max_size",
        "_a__b$, a_b"
    })
    void aJavaNameBecomesSnakeCase(String javaName, String wireName) {
        assertThat(MemberNames.snakeCase(javaName)).isEqualTo(wireName);
    }
}
