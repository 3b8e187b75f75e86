package java.util.concurrent;

import java.util.concurrent.Future.State;
import racevm.Vm;

/** How a future stands now. Finding that out neither waits nor loses an interrupt. */
record Ending<V>(State state, V result, Throwable failure) {
    static <V> Ending<V> of(Future<V> future) {
        if (!future.isDone()) {
            return new Ending<>(State.RUNNING, null, null);
        }
        try {
            return new Ending<>(State.SUCCESS, future.get(), null);
        } catch (CancellationException cancelled) {
            return new Ending<>(State.CANCELLED, null, null);
        } catch (ExecutionException failed) {
            return new Ending<>(State.FAILED, null, failed.getCause());
        } catch (InterruptedException interrupt) {
            Ending<V> ending = of(future);
            Vm.currentThread().interrupt();
            return ending;
        }
    }

    Ending<V> expecting(State wanted) {
        if (state == wanted) {
            return this;
        }
        throw new IllegalStateException(switch (state) {
            case RUNNING -> "Task has not completed";
            case SUCCESS -> "Task completed with a result";
            case FAILED -> "Task completed with exception";
            case CANCELLED -> "Task was cancelled";
        });
    }
}
