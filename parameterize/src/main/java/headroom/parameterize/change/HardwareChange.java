package headroom.parameterize.change;

/** A change to the centers (section 13.3). */
public sealed interface HardwareChange extends Change permits SpeedChange, ServersChange, Merge {}
