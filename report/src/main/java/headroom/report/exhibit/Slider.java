package headroom.report.exhibit;

import headroom.report.document.Block;
import java.util.List;

/**
 * Solutions along a load, to move through, and the plots against that load, on which a cursor follows.
 *
 * @param load the x axis of the plots
 * @param start the index of the step that is shown first, and in print
 */
public record Slider(String title, Axis.Quantity load, List<Step> steps, int start, List<Plot> plots)
        implements Exhibit {
    public Slider {
        steps = List.copyOf(steps);
        plots = List.copyOf(plots);
    }

    /**
     * One solution.
     *
     * @param label the load in words, such as "1.5 times today's load"
     * @param verdict what holds at this load in a sentence, or nothing
     * @param tables the figures at this load. Each step is in the page, so keep them to a few dozen rows.
     */
    public record Step(double load, String label, String verdict, Answer.Tone tone, List<Block.Table> tables) {
        public Step {
            tables = List.copyOf(tables);
        }
    }
}
