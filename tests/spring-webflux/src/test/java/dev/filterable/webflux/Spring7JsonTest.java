package dev.filterable.webflux;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.codec.json.GsonEncoder;
import org.springframework.http.codec.json.JacksonJsonEncoder;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import tools.jackson.databind.json.JsonMapper;

/** The encoders that only Spring 7 has. */
class Spring7JsonTest {
    static class OwnJackson3 implements WebFluxConfigurer {
        @Override
        public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
            JsonMapper mapper = JsonMapper.builder()
                    .changeDefaultVisibility(rules -> rules.withFieldVisibility(JsonAutoDetect.Visibility.ANY))
                    .build();
            codecs.customCodecs().register(new JacksonJsonEncoder(mapper));
        }
    }

    static class OwnGson implements WebFluxConfigurer {
        @Override
        public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
            codecs.customCodecs().register(new GsonEncoder());
        }
    }

    @Test
    void withAnOwnJackson3() {
        JsonTest.assertJackson(List.of(Staff.class, ViewedStaff.class, OwnJackson3.class));
    }

    /** Spring's Gson encoder fails on any response that is a single value, so a page inside a map is not tried. */
    @Test
    void withGson() {
        try (Server server = Server.start(List.of(Staff.class, OwnGson.class))) {
            JsonTest.assertPagesAreNeverWrittenRaw(server);
        }
    }

    @Test
    void gsonCannotApplyAView() {
        assertThatThrownBy(() -> Server.start(List.of(ViewedStaff.class, OwnGson.class)))
                .hasMessageContaining("not written by Jackson");
    }
}
