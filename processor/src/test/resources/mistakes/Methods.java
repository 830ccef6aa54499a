package mistakes;

import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterMethod;
import dev.filterable.annotation.FilterRole;
import java.time.Period;

@Filterable
record Methods(int id) {
    @FilterMethod
    Filter<Methods> instance(int value) { // [FilterableMethod] it is not static
        return null;
    }

    @FilterMethod
    private static Filter<Methods> hidden(int value) { // [FilterableMethod] it is private
        return null;
    }

    @FilterMethod
    static Filter<Methods> two(int a, int b) { // [FilterableMethod] 'static Filter<Methods> two(V value)'
        return null;
    }

    @FilterMethod
    static Filter<String> other(int value) { // [FilterableMethod] it returns Filter<String>
        return null;
    }

    @FilterMethod
    static Filter<Methods> risky(int value) throws Exception { // [FilterableMethod] it throws a checked exception
        return null;
    }

    @FilterMethod
    static Filter<Methods> lasting(Period value) { // [FilterableMethod] requests cannot spell a Period
        return null;
    }

    @FilterMethod(name = "id") // [FilterableDuplicateName] but so has Methods.id
    static Filter<Methods> byId(int value) {
        return null;
    }

    @FilterRole("reader")
    static Filter<Methods> numbered(int caller) { // [FilterableRole] its parameter is not a String
        return null;
    }

    @FilterRole("admin")
    static Filter<Methods> first(String caller) {
        return null;
    }

    @FilterRole("admin") // [FilterableRole] names the role 'admin', which is blank or taken
    static Filter<Methods> second(String caller) {
        return null;
    }

    static class Helpers {
        @FilterMethod // [FilterableMissingAnnotation] Helpers is not @Filterable
        static Filter<Methods> elsewhere(int value) {
            return null;
        }
    }
}
