package dev.filterable.jpa.internal.loading;

import dev.filterable.jpa.internal.context.CallContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The further statements of one page of DTOs. Members that show the same thing of the same table share one. */
final class DtoBatches {
    private final CallContext call;
    private final Map<DtoBatch.Subject, DtoBatch> bySubject = new HashMap<>();
    private final List<DtoBatch> inOrder = new ArrayList<>();

    DtoBatches(CallContext call) {
        this.call = call;
    }

    DtoBatch of(DtoBatch.Subject subject) {
        DtoBatch batch = bySubject.get(subject);
        if (batch == null) {
            batch = new DtoBatch(call, this, subject);
            bySubject.put(subject, batch);
            inOrder.add(batch);
        }
        return batch;
    }

    /** Loading a batch can add further ones, and in a tree it adds rows to itself. Each row is asked for only once. */
    void loadAll() {
        boolean loadedAny;
        do {
            loadedAny = false;
            for (int i = 0; i < inOrder.size(); i++) {
                loadedAny |= inOrder.get(i).loadRequested();
            }
        } while (loadedAny);
    }
}
