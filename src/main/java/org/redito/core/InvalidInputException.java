package org.redito.core;

import java.util.List;

/** One or more fields are missing, unknown, unreadable or out of range. */
public final class InvalidInputException extends Refusal {
    private final List<Fault> faults;

    public InvalidInputException(List<Fault> faults) {
        super(faults.stream()
                .limit(5)
                .map(fault -> fault.field() + ": " + fault.detail().key())
                .toList()
                .toString());
        this.faults = List.copyOf(faults);
    }

    public static InvalidInputException of(String field, String key, Value... arguments) {
        return new InvalidInputException(List.of(Fault.of(field, key, arguments)));
    }

    public List<Fault> faults() {
        return faults;
    }
}
