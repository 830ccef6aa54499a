package dev.filterable.spring.internal.json;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.http.converter.json.GsonHttpMessageConverter;

/** Makes Gson write a page as its envelope. Left alone, it would write every private field of every row. */
public final class GsonPages implements TypeAdapterFactory {
    /** The field that holds the Gson of an encoder. */
    public static final String GSON_FIELD = "gson";

    private final PageWriter pages;

    private GsonPages(PageWriter pages) {
        this.pages = pages;
    }

    static void addTo(Object converterOrEncoder, PageWriter pages) {
        if (converterOrEncoder instanceof GsonHttpMessageConverter converter) {
            converter.setGson(withPages(converter.getGson(), pages));
        } else {
            // An encoder has neither a getter nor a setter. If this fails, so does start-up: Gson must not meet a page.
            DirectFieldAccessor encoder = new DirectFieldAccessor(converterOrEncoder);
            Gson gson = (Gson) Objects.requireNonNull(encoder.getPropertyValue(GSON_FIELD));
            encoder.setPropertyValue(GSON_FIELD, withPages(gson, pages));
        }
    }

    private static Gson withPages(Gson gson, PageWriter pages) {
        return gson.newBuilder()
                .registerTypeAdapterFactory(new GsonPages(pages))
                .create();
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
