package headroom.cycle.api;

import headroom.cycle.cli.Invocation;
import java.time.LocalDate;
import java.util.Optional;

/** When the load no longer fits. It has {@link #passed} if the limits are known to hold up to the horizon. */
public final class ForecastAnswer extends Answer {
    ForecastAnswer(Invocation invocation) {
        super(invocation);
    }

    /** The day when a limit is first broken. Empty does not mean safe: there may be too little data to tell. */
    public Optional<LocalDate> date() {
        return day("date");
    }

    /** The early end of its 90% range; empty if there is none within the horizon. */
    public Optional<LocalDate> low() {
        return day("low");
    }

    /** The late end, likewise. */
    public Optional<LocalDate> high() {
        return day("high");
    }

    private Optional<LocalDate> day(String key) {
        return Optional.ofNullable(data().path(key).textValue()).map(LocalDate::parse);
    }
}
