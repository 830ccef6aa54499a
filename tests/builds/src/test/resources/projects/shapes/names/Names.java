package names;

import java.util.UUID;
import show.Show;

public final class Names {
    private Names() {}

    public static void show() {
        Show.row(
                AwkwardFilters.schema(),
                new Awkward(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, new UUID(0, 1), 15, 16),
                "limit__exact=1&order__exact=2&range=3&in=4&in__in=4,5",
                "limit__exact=2");
        Show.row(VMFilters.schema(), new VM("web", new Field(1), new String(2), VM.OS.BSD), "twin=web", "twin=db");
    }
}
