package org.redito.sheets;

import java.util.List;
import java.util.Optional;
import org.redito.core.Text;

/**
 * A decision in the reading of a file, which the user can make or change.
 *
 * @param key names its answer, and is the same each time that the file is read
 * @param chosen the code in force; nothing while it must still be answered
 * @param asked whether the reader could not tell by itself
 */
public record Question(String key, Text prompt, List<Option> options, Optional<String> chosen, boolean asked) {

    public record Option(String code, Text label) {}

    public boolean isOpen() {
        return chosen.isEmpty();
    }
}
