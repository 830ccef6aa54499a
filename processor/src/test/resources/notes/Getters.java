package notes;

import dev.filterable.*;
import dev.filterable.annotation.*;
import jakarta.persistence.*;
import java.util.*;

class Getters {
    static boolean admin;

    static String mask(String text) { return "****"; }

    record Masked(String text) {
        static String of(String text) { return "****"; }
    }

    static class Base {
        private String inherited;
        protected String overridden;

        String getInherited() { return mask(inherited); } // [FilterableMasked] Masking.inherited is read through getInherited()
        String getOverridden() { return overridden; }
    }

    record Address(String street, String city) {}

    @Filterable
    static class Masking extends Base {
        private String cut, constant, guarded, conditional, helper, shadowed, wrapped, reassigned, other, early;
        private int rounded;
        private List<String> filtered, pruned;
        @Embedded private Address address;

        String getCut() { return "****" + cut.substring(4); } // [FilterableMasked] Masking.cut
        String getConstant() { return null; } // [FilterableMasked] Masking.constant
        String getGuarded() { return guarded == null ? null : mask(guarded); } // [FilterableMasked] Masking.guarded
        String getConditional() { return admin ? conditional : ""; } // [FilterableMasked] Masking.conditional
        String getHelper() { return Masked.of(helper); } // [FilterableMasked] Masking.helper
        String getShadowed() { String shadowed = "*"; return shadowed; } // [FilterableMasked] Masking.shadowed
        Optional<String> getWrapped() { return Optional.ofNullable(wrapped).map(Getters::mask); } // [FilterableMasked] Masking.wrapped
        String getReassigned() { String shown = reassigned; shown = mask(shown); return shown; } // [FilterableMasked] Masking.reassigned
        String getOther() { return cut; } // [FilterableMasked] Masking.other
        String getEarly() { if (!admin) { return null; } return early; } // [FilterableMasked] Masking.early
        int getRounded() { return rounded / 1000 * 1000; } // [FilterableMasked] Masking.rounded
        List<String> getFiltered() { return filtered.stream().filter(String::isEmpty).toList(); } // [FilterableMasked] Masking.filtered
        List<String> getPruned() { var copy = new ArrayList<>(pruned); copy.remove(0); return copy; } // [FilterableMasked] Masking.pruned
        Address getAddress() { return admin ? address : null; } // [FilterableMasked] Masking.address is read
        @Override String getOverridden() { return mask(super.getOverridden()); } // [FilterableMasked] Masking.overridden
    }

    @Filterable
    record Component(String phone, String plain) {
        public String phone() { return mask(phone); } // [FilterableMasked] Component.phone is read through phone()
    }

    static class Named {
        private String name;

        String getName() { return name; }
    }

    @Filterable
    static class Harmless extends Named {
        private String plain, qualified, optional, defaulted, required, twice, _prefixed;
        private Boolean active, enabled;
        private int count;
        private List<String> view, copy, fresh, lazy, early, guarded, local, streamed;

        String getPlain() { return plain; }
        String getQualified() { return (this.qualified); }
        Optional<String> getOptional() { return java.util.Optional.ofNullable(optional); }
        String getDefaulted() { return defaulted != null ? defaulted : ""; }
        String getRequired() { return Objects.requireNonNullElse(required, ""); }
        String getTwice() { return twice; }
        String twice() { return getTwice(); }
        String getPrefixed() { return _prefixed; }
        boolean isActive() { return Boolean.TRUE.equals(active); }
        boolean isEnabled() { return enabled != null && enabled; }
        OptionalInt getCount() { return OptionalInt.of(count); }
        List<String> getView() { return Collections.<String>unmodifiableList(view); }
        List<String> getCopy() { return null == copy ? List.of() : List.copyOf(copy); }
        List<String> getFresh() { return new ArrayList<>(fresh); }
        List<String> getLazy() { if (lazy == null) { lazy = new ArrayList<>(); } return lazy; }
        List<String> getEarly() { if (this.early == null) return List.of(); else return early; }
        List<String> getGuarded() { if (guarded != null) { return guarded; } return List.of(); }
        List<String> getLocal() { List<String> result = new LinkedList<>(local); return result; }
        List<String> getStreamed() { return streamed.stream().toList(); }
        @Override String getName() { return super.getName(); }
    }

    @Filterable
    static class Decided {
        @FilterField private String shown;
        @FilterSecret private String hidden;
        private String ignored;

        String getShown() { return mask(shown); }
        String getHidden() { return mask(hidden); }
        @FilterIgnore String getIgnored() { return mask(ignored); }
    }
}
