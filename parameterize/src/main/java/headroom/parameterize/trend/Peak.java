package headroom.parameterize.trend;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One class's load in one day's peak period. */
record Peak(LocalDate date, double load) {
    DayOfWeek weekday() {
        return date.getDayOfWeek();
    }

    double day() {
        return (double) date.toEpochDay();
    }

    static Map<DayOfWeek, List<Peak>> byWeekday(List<Peak> peaks) {
        return peaks.stream().collect(Collectors.groupingBy(Peak::weekday, TreeMap::new, Collectors.toList()));
    }
}
