package headroom.ingest.rmf.zos;

import java.time.LocalDateTime;

/**
 * What a report covers.
 *
 * @param scope the system's name or, for a report of the sysplex, that one's
 * @param seconds zero where the page does not say, and another of the same start must
 */
record Heading(String scope, boolean sysplex, LocalDateTime start, long seconds) {
    String host() {
        return sysplex ? "" : scope;
    }
}
