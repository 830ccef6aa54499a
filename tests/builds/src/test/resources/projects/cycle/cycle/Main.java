package cycle;

import dev.filterable.Filterable;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ValueConverter;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

public final class Main {
    private static final CyclicBarrier BOTH_INSIDE = new CyclicBarrier(2);

    @Filterable(converters = Meeting.class)
    record Hen(char ring, Egg lays) {}

    @Filterable(converters = Meeting.class)
    record Egg(char grade, Hen hatches) {}

    static final class Meeting implements ValueConverter<Character, String> {
        Meeting() {
            try {
                BOTH_INSIDE.await(1, TimeUnit.MINUTES);
            } catch (Exception failure) {
                throw new IllegalStateException(failure);
            }
        }

        @Override
        public String toFilterValue(Character letter) {
            return letter.toString();
        }

        @Override
        public Character fromFilterValue(String text) {
            return text.charAt(0);
        }
    }

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        FutureTask<String> other = new FutureTask<>(() -> describe(Main_EggFilters.schema()));
        new Thread(other).start();
        System.out.println(describe(Main_HenFilters.schema()));
        System.out.println(other.get());
    }

    private static String describe(Schema<?> schema) {
        Relation<?, ?> relation = schema.relations().get(0);
        return schema.name() + " " + relation + " " + relation.target().name();
    }
}
