module bank {
    requires base;
    requires dev.filterable;
}
