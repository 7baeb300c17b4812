package org.redito.rates;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Runs a task now and then, on a thread that does not keep the process alive. */
public final class Background {
    private Background() {}

    /** The first run starts at once. The task must catch what it can survive: an exception ends the runs. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public static ScheduledExecutorService repeat(String name, Duration pause, Runnable task) {
        ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor(runnable -> {
            Thread thread = new Thread(runnable, name);
            thread.setDaemon(true);
            return thread;
        });
        executor.scheduleWithFixedDelay(task, 0, pause.toMillis(), TimeUnit.MILLISECONDS);
        return executor;
    }
}
