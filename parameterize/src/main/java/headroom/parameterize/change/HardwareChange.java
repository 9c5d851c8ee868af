package headroom.parameterize.change;

/** A change to the centers, or to the memory (sections 13.3 and 13.4.1). */
public non-sealed interface HardwareChange extends Change {}
