package org.redito.rates.sync;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import org.redito.rates.SeriesInfo;
import org.redito.rates.read.ApiReplies;
import org.redito.rates.read.Column;
import org.redito.rates.read.ColumnReader;
import org.redito.rates.read.Entry;
import org.redito.rates.read.RateFile;

/** A publisher that serves a range of dates of one series. */
interface RangeApi {

    /** Every value from a date on. It gives all of them or fails, so a broken download never leaves a hole. */
    List<Entry> fetch(SeriesInfo info, LocalDate from, LocalDate to) throws SyncException;

    static List<Entry> entries(JsonNode reply, SeriesInfo info) {
        List<Column> columns = ApiReplies.columns(reply);
        return columns.isEmpty() ? List.of() : ColumnReader.of(info).read(new RateFile(columns).columnFor(info));
    }
}
