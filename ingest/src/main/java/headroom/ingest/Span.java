package headroom.ingest;

import java.util.Optional;

/** A stretch of time, in seconds since the epoch, or since the start where the exports carry no dates. */
public record Span(double start, double end) {
    public Span {
        if (!(end > start)) {
            throw new IllegalArgumentException("A span must end after it starts: " + start + " to " + end);
        }
    }

    public double seconds() {
        return end - start;
    }

    public boolean overlaps(Span other) {
        return start < other.end && other.start < end;
    }

    /** The time that both hold. */
    public Optional<Span> shared(Span other) {
        return overlaps(other)
                ? Optional.of(new Span(Math.max(start, other.start), Math.min(end, other.end)))
                : Optional.empty();
    }

    public Span shifted(double seconds) {
        return new Span(start + seconds, end + seconds);
    }
}
