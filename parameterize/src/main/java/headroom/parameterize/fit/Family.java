package headroom.parameterize.fit;

/**
 * Rows that share one level of noise, which the fit estimates from their residuals.
 *
 * @param usualNoise the level to assume where the rows are too few to show their own
 * @param serial whether they follow each other in time, so that like residuals of neighbours count as less evidence
 */
public record Family(String name, double usualNoise, boolean serial) {}
