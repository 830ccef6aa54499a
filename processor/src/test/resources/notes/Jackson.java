package notes;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.*;
import com.fasterxml.jackson.databind.util.StdConverter;
import dev.filterable.*;
import dev.filterable.annotation.*;
import java.util.*;

class Jackson {
    abstract static class Mask extends com.fasterxml.jackson.databind.JsonSerializer<String> {}

    abstract static class Mask3 extends tools.jackson.databind.ValueSerializer<String> {}

    abstract static class Stars extends StdConverter<String, String> {}

    @JacksonAnnotationsInside
    @JsonSerialize(using = Mask.class)
    @Redacted
    @interface Redacted {}

    @Filterable
    static class Customer {
        @JsonSerialize(using = Mask.class) String phone; // [FilterableMasked] Customer.phone is written through @JsonSerialize(using)
        @tools.jackson.databind.annotation.JsonSerialize(using = Mask3.class) String email; // [FilterableMasked] Customer.email
        @JsonSerialize(converter = Stars.class) String street; // [FilterableMasked] @JsonSerialize(converter)
        @JsonSerialize(contentUsing = Mask.class) List<String> aliases; // [FilterableMasked] @JsonSerialize(contentUsing)
        @JsonSerialize(using = NullSerializer.class) String blank; // [FilterableMasked] Customer.blank
        @Redacted String bundled; // [FilterableMasked] Customer.bundled
        @JsonIgnoreProperties("cost") Map<String, Object> extras; // [FilterableMasked] @JsonIgnoreProperties
        private String onGetter; // [FilterableMasked] Customer.onGetter

        @JsonSerialize(using = ToStringSerializer.class) long id;
        @JsonSerialize(typing = JsonSerialize.Typing.STATIC) String name;
        @JsonSerialize(using = Mask.class) @FilterField String decided;
        @JsonIgnoreProperties(ignoreUnknown = true) Map<String, Object> labels;

        @JsonSerialize(using = Mask.class)
        String getOnGetter() { return onGetter; }
    }

    @Filterable(shortcuts = {
        @Filterable.Shortcut(name = "buyer_name", path = "buyer.name"),
        @Filterable.Shortcut(name = "buyer_phone", path = "buyer.phone") // [FilterableHiddenShortcut] 'buyer_phone' of Order uses 'phone'
    })
    record Order(@JsonIgnoreProperties("phone") Customer buyer) {}
}
