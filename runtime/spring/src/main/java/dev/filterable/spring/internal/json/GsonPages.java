package dev.filterable.spring.internal.json;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.GsonHttpMessageConverter;

/** Makes Gson write a page as its envelope. Left alone, it would write every private field of every row. */
final class GsonPages implements TypeAdapterFactory {
    private final PageWriter pages;

    private GsonPages(PageWriter pages) {
        this.pages = pages;
    }

    static void addTo(HttpMessageConverter<?> converter, PageWriter pages) {
        GsonHttpMessageConverter gson = (GsonHttpMessageConverter) converter;
        gson.setGson(gson.getGson()
                .newBuilder()
                .registerTypeAdapterFactory(new GsonPages(pages))
                .create());
    }

    @Override
    public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
        if (!PageWriter.writes(type.getRawType())) {
            return null;
        }
        return new TypeAdapter<T>() {
            @Override
            public void write(JsonWriter out, T page) throws IOException {
                out.jsonValue(pages.json(page, null));
            }

            @Override
            public T read(JsonReader in) {
                throw new UnsupportedOperationException("An envelope is only ever written.");
            }
        }.nullSafe();
    }
}
