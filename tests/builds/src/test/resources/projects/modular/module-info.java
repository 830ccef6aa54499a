module shelf {
    requires transitive dev.filterable;

    exports shelf;
}
