package toys;

import dev.filterable.Filterable;
import made.Base;

@Filterable
public class Kite extends Base<Long> {
    public int span;
}
