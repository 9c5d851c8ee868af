package headroom.parameterize.setup;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The swapping and paging of a domain that are to come from the measurements.
 *
 * @param swapping the devices that do nothing but swap; none if swapping is not measured
 * @param paging the devices that serve page faults; none if paging is not measured
 * @param exponent of the lifetime curve, where the measurements give only one point of it
 */
public record MeasuredMemory(Mention domain, List<Mention> swapping, List<Mention> paging, OptionalDouble exponent) {}
