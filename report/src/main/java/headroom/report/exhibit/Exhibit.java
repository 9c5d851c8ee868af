package headroom.report.exhibit;

/** Something to look at. */
public sealed interface Exhibit permits Answer, Bars, Network, Plot, Slider {}
