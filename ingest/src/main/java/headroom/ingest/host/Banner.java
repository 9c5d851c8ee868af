package headroom.ingest.host;

import headroom.ingest.text.Names;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first line of a sysstat report: {@code Linux 6.6.8 (web1) 01/02/24 _x86_64_ (24 CPU)}. */
record Banner(String host, String date, OptionalInt processors) {
    private static final Pattern LINE = Pattern.compile(
            "(?i)\\h*Linux\\h+\\S+\\h+\\(([^)]*)\\)\\h+(\\d[^_(]{5,30}?)\\h*(?:_\\S+_\\h*)?(?:\\(([1-9]\\d{0,4}) CPU\\))?\\h*");

    static Optional<Banner> of(String line) {
        Matcher banner = LINE.matcher(line);
        if (!banner.matches()) {
            return Optional.empty();
        }
        OptionalInt processors =
                banner.group(3) == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(banner.group(3)));
        return Optional.of(new Banner(Names.clean(banner.group(1)), banner.group(2), processors));
    }
}
