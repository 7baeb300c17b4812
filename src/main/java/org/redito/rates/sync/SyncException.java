package org.redito.rates.sync;

import java.io.IOException;

/** A publisher could not be read. The message is for the operator, and holds no secret. */
class SyncException extends IOException {

    SyncException(String message) {
        super(message);
    }

    /** Every try went unanswered, or was answered with a passing failure. */
    static final class UnreachableException extends SyncException {
        UnreachableException(String message) {
            super(message);
        }
    }
}
