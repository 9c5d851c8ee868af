package headroom.report.exhibit;

import java.util.List;

/** What a report comes to. A page opens with it, wherever it stands among the blocks. */
public record Answer(String headline, List<Card> cards) implements Exhibit {
    public Answer {
        cards = List.copyOf(cards);
    }

    /**
     * One verdict.
     *
     * @param label its subject, such as "Headroom"
     * @param value a figure or a few words, set large
     * @param detail a sentence, or nothing
     */
    public record Card(String label, String value, String detail, Tone tone) {}

    public enum Tone {
        GOOD,
        CAUTION,
        BAD,
        NEUTRAL
    }
}
