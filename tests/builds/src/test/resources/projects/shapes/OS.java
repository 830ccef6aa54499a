enum OS {
    LINUX,
    BSD
}
