package shapes;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import java.util.Locale;

@Filterable
public interface View extends Named<Integer>, Comparable<View> {
    @Override
    String getToken();

    boolean isVisible();

    boolean delete();

    @FilterField(computed = true)
    default String shout() {
        return getName().toUpperCase(Locale.ROOT);
    }

    default String getGreeting() {
        return "Hello";
    }

    final class Fixed implements View {
        @Override
        public Integer getId() {
            return 4;
        }

        @Override
        public String getName() {
            return "fixed";
        }

        @Override
        public String getToken() {
            throw new AssertionError("A secret is never read.");
        }

        @Override
        public boolean isVisible() {
            return true;
        }

        @Override
        public boolean delete() {
            throw new AssertionError("An action is never taken for a getter.");
        }

        @Override
        public int compareTo(View other) {
            return 0;
        }
    }
}
