package headroom.ingest.requests;

import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import java.util.Locale;

/** What counts as a success: as with the load generators' defaults, so that both ends of one run agree. */
final class HttpStatus {
    private HttpStatus() {}

    /** Whether a code, or a word in its place, means success. Zero or nothing stands for no reply. */
    static boolean succeeded(String status) {
        if (status.length() == 3 && status.chars().allMatch(Character::isDigit)) {
            return status.charAt(0) >= '1' && status.charAt(0) <= '3';
        }
        return switch (status.toLowerCase(Locale.ROOT)) {
            case "true", "1", "yes", "ok", "success", "pass", "passed" -> true;
            case "false", "0", "no", "ko", "error", "fail", "failed", "failure", "timeout", "-", "" -> false;
            default ->
                throw new BadValue("the status " + Names.quote(status)
                        + " is neither a success nor a failure. Write an HTTP status, or true or false.");
        };
    }
}
