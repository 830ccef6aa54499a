package dev.filterable.spring.internal.mvc;

import dev.filterable.spring.PagedList;
import dev.filterable.spring.internal.response.PagedListHeaders;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Sends the headers of a {@link PagedList}. It looks at the body itself, since a method may declare a plain list. */
final class PagedListAdvice implements ResponseBodyAdvice<Object> {
    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converterType) {
        return true;
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returnType,
            MediaType contentType,
            Class<? extends HttpMessageConverter<?>> converterType,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (body instanceof PagedList<?> list && request instanceof ServletServerHttpRequest servlet) {
            PagedListHeaders.add(
                    list, servlet.getServletRequest().getRequestURL().toString(), response.getHeaders());
        }
        return body;
    }
}
