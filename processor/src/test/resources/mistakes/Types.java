package mistakes;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;

class Types {
    @Filterable
    enum Colour {} // [FilterableWrongTarget] Colour is an enum

    @Filterable
    private record Shy(int id) {} // [FilterablePrivateType] Remove 'private'

    private static class Cellar {
        @Filterable
        public record Bottle(int id) {} // [FilterablePrivateType] lies in a private type
    }

    @Filterable
    record Box<T>(int id, T content) {} // [FilterableGenericType] Box has type parameters

    static class Outer<T> {
        @Filterable
        class Inner {} // [FilterableGenericType] make the class static

        @Filterable
        record Fine(int id) {}
    }

    @Filterable
    static class Closed { // [FilterableNoMembers] Give a field of a supported type a getter
        private int id;
    }

    @Filterable
    record Taken(int id) {} // [FilterableClassNameTaken] needs the class mistakes.Types_TakenFilters

    record Forgotten(
            @FilterField int id) {} // [FilterableMissingAnnotation] Forgotten is not @Filterable

    static class MayBeExtended {
        @FilterField
        int id;
    }
}

class Types_TakenFilters {}
