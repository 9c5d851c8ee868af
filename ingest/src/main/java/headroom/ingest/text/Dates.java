package headroom.ingest.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads one file's dates. Where day and month could change places it takes the order that it was given, and remembers
 * the dates, so that it can tell afterwards which order they bear out.
 */
public final class Dates {
    private static final Pattern PART = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern NOISE =
            Pattern.compile("(?i)(mon|tue|wed|thu|fri|sat|sun)[a-z]*|st|nd|rd|th|at|of|[年月日]");

    public enum Order {
        MONTH_FIRST,
        DAY_FIRST
    }

    /** A date whose first two numbers are its day and month, in an order that it does not state. */
    private record Slashed(int first, int second, int year) {
        Optional<LocalDate> in(Order order) {
            return order == Order.MONTH_FIRST ? date(year, first, second) : date(year, second, first);
        }
    }

    private final Order presumed;
    private final Map<String, LocalDate> known = new HashMap<>();
    private final Map<Slashed, String> slashed = new LinkedHashMap<>();

    public Dates(Order presumed) {
        this.presumed = presumed;
    }

    public LocalDate parse(String text) {
        return known.computeIfAbsent(
                text,
                unknown -> read(unknown)
                        .orElseThrow(
                                () -> new BadValue(Names.quote(text) + " is not a date. Write it like 2026-03-02.")));
    }

    /** The orders that fit all dates so far: both, if there is one date such as 01/02/2026, or none to doubt. */
    public List<Order> possibleOrders() {
        List<Order> valid = Stream.of(Order.values())
                .filter(order -> slashed.keySet().stream()
                        .allMatch(date -> date.in(order).isPresent()))
                .toList();
        if (valid.size() == 1 || slashed.size() <= 1) {
            return valid;
        }
        List<Order> consecutive = valid.stream().filter(this::consecutiveIn).toList();
        if (consecutive.isEmpty()) {
            throw new BadValue(
                    "dates such as " + Names.quote(slashed.values().iterator().next())
                            + " do not show whether the day or the month comes first. Write them like 2026-03-02.");
        }
        return consecutive;
    }

    /** Whether the presumed order decided any date. */
    public boolean presumedAny() {
        return slashed.keySet().stream()
                .anyMatch(date -> date.first != date.second && date.first <= 12 && date.second <= 12);
    }

    private boolean consecutiveIn(Order order) {
        var days = slashed.keySet().stream()
                .mapToLong(date -> date.in(order).orElseThrow().toEpochDay())
                .summaryStatistics();
        return days.getMax() - days.getMin() < slashed.size();
    }

    private Optional<LocalDate> read(String text) {
        List<String> parts = PART.matcher(text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"))
                .results()
                .map(part -> part.group())
                .filter(part -> !NOISE.matcher(part).matches())
                .toList();
        List<String> numbers = parts.stream()
                .filter(part -> Numbers.isDigits(part) && part.length() <= 4)
                .toList();
        if (parts.size() != 3 || numbers.size() < 2) {
            return Optional.empty();
        }
        int[] n = numbers.stream().mapToInt(Integer::parseInt).toArray();
        boolean yearFirst = numbers.get(0).length() == 4;
        if (numbers.size() == 2) {
            int month = parts.stream().mapToInt(Dates::month).max().orElseThrow();
            return yearFirst ? date(n[0], month, n[1]) : date(n[1], month, n[0]);
        }
        if (yearFirst) {
            return date(n[0], n[1], n[2]);
        }
        if (text.contains(".")) {
            return date(n[2], n[1], n[0]);
        }
        var date = new Slashed(n[0], n[1], n[2]);
        slashed.putIfAbsent(date, text);
        return date.in(presumed).or(() -> date.in(Order.DAY_FIRST)).or(() -> date.in(Order.MONTH_FIRST));
    }

    private static int month(String word) {
        return Stream.of(Month.values())
                .filter(month -> word.length() >= 3 && month.name().startsWith(word.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static Optional<LocalDate> date(int year, int month, int day) {
        try {
            // POSIX's rule for years of two digits.
            return Optional.of(LocalDate.of(year >= 100 ? year : year + (year < 69 ? 2000 : 1900), month, day));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
