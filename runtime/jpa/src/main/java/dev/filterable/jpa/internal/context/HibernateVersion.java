package dev.filterable.jpa.internal.context;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the version of Hibernate, whose mapping and Criteria extensions change between major versions. */
public final class HibernateVersion {
    private static final Pattern MAJOR_AND_MINOR = Pattern.compile("(\\d+)\\.(\\d+)");

    private HibernateVersion() {}

    /** A repackaged Hibernate may have lost its manifest and so its version, and is given the benefit of the doubt. */
    public static void require(String version) {
        Matcher numbers = MAJOR_AND_MINOR.matcher(version);
        if (numbers.lookingAt()
                && !numbers.group(1).equals("7")
                && !numbers.group().equals("6.6")) {
            throw new IllegalStateException("filterable-jpa works with Hibernate 6.6 and 7, but Hibernate " + version
                    + " is on the class path. Use one of those versions, or a release of Filterable that supports"
                    + " yours.");
        }
    }
}
