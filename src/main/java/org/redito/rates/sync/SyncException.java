package org.redito.rates.sync;

import java.io.IOException;

/** A publisher could not be read. The message is for the operator, and holds no secret. */
class SyncException extends IOException {

    SyncException(String message) {
        super(message);
    }
}
