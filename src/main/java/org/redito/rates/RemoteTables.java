package org.redito.rates;

import java.util.Collection;
import org.redito.core.Tables;

/** Tables whose first reading may wait for a store. */
public interface RemoteTables extends Tables {

    /** Fetches these side by side, where reading them in turn would wait for each. */
    void load(Collection<String> ids);
}
