package dev.filterable.spring.internal.web;

import dev.filterable.rest.Responses;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.springframework.http.MediaType;

/** Sends the bodies that no controller method returns. */
final class JsonResponses {
    private JsonResponses() {}

    static void send(HttpServletResponse response, int status, MediaType type, Map<String, Object> body)
            throws IOException {
        byte[] bytes = Responses.json(body).getBytes(StandardCharsets.UTF_8);
        response.resetBuffer();
        response.setStatus(status);
        response.setContentType(type.toString());
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }
}
