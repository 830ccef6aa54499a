package dev.filterable.jakarta.internal.route;

/** Tells which implementation of Jakarta REST is present, for the few things that the standard API cannot do. */
public final class Runtimes {
    public static final boolean QUARKUS = has("io.quarkus.resteasy.reactive.server.runtime.ResteasyReactiveRecorder");
    public static final boolean JERSEY = has("org.glassfish.jersey.server.ApplicationHandler");

    private Runtimes() {}

    private static boolean has(String className) {
        try {
            Class.forName(className, false, Runtimes.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }
}
