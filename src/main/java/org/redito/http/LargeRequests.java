package org.redito.http;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Lets large requests take turns, so that several at once cannot fill the heap. Small ones never wait for them. */
public final class LargeRequests {
    /** A smaller body cannot cost much, even as a tightly packed workbook. */
    private static final int SMALL_BYTES = 8 << 10;
    /** The largest case in its costliest format, with room to spare for small requests. */
    private static final long HEAP_FOR_EACH = 128L << 20;

    private static final Semaphore TURNS = new Semaphore(
            (int) Math.max(
                    1,
                    Math.min(
                            Runtime.getRuntime().availableProcessors(),
                            Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH - 1)),
            true);

    private LargeRequests() {}

    public static Reply inTurn(byte[] body, Supplier<Reply> work) {
        if (body.length <= SMALL_BYTES) {
            return work.get();
        }
        TURNS.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            TURNS.release();
        }
    }
}
