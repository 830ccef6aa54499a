package dev.filterable.inventory;

import dev.filterable.inventory.model.InventoryDataException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Reports a bad data file in a few lines instead of a stack trace. */
final class DataFailureAnalyzer extends AbstractFailureAnalyzer<InventoryDataException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, InventoryDataException cause) {
        return new FailureAnalysis(
                cause.getMessage(),
                "Mend the file that --inventory.data names. fixture/inventory.json shows its shape.",
                cause);
    }
}
