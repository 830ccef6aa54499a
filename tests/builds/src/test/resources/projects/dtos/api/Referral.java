package api;

import clinic.Owner;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;

@Filterable(entity = Owner.class)
public record Referral(long id, String lastName, @FilterField(treeParent = true) Referral referrer) {}
