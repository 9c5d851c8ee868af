package headroom.parameterize.change;

/** A change to operating policies or system software (section 13.4). */
public non-sealed interface PolicyChange extends Change {}
