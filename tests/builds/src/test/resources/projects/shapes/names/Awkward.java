package names;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import java.util.UUID;

/**
 * Costs $5, or $L and $1T: café, 日本語 &amp; {@code a<b && c}.
 *
 * @param limit one
 *     of two lines
 * @param order sorts {@literal @first}
 */
@Filterable
public record Awkward(
        int limit,
        int order,
        int range,
        int in,
        int ipV4URL,
        int URLPath,
        int primaryIPv6,
        int class_,
        int _hidden$,
        int schema,
        int lookups,
        int größe,
        @FilterField(description = "Ends */ a comment, \\u002a/ twice, {@code @deprecated} \"$S\" <b>\nand\ta \\") int tricky,
        @FilterField(name = "package") int pack,
        UUID uuid,
        @FilterField(name = "first") int fooBar,
        @FilterField(name = "second") int foo_bar) {}
