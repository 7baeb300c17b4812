package org.redito.core;

/** An expected way for a request to end without a result. It carries no stack trace, as none is ever shown. */
public abstract class Refusal extends RuntimeException {

    protected Refusal(String message) {
        super(message, null, false, false);
    }
}
