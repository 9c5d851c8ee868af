package headroom.ingest.text;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Fills one batch on a second thread while the caller's thread uses the other. A short table starts no thread. */
final class ReadAhead {
    private ReadAhead() {}

    /** Takes a filler that returns whether more may follow. Nothing is being filled once this returns or throws. */
    static void run(Predicate<RowBatch> fill, Consumer<RowBatch> use) {
        var current = new RowBatch();
        var spare = new RowBatch();
        ExecutorService filler = Executors.newSingleThreadExecutor();
        try {
            boolean more = fill.test(current);
            while (more) {
                RowBatch next = spare;
                CompletableFuture<Boolean> filled = CompletableFuture.supplyAsync(() -> fill.test(next), filler);
                try {
                    use.accept(current);
                } finally {
                    more = filled.join();
                }
                spare = current;
                current = next;
            }
            use.accept(current);
        } finally {
            filler.shutdown();
        }
    }
}
