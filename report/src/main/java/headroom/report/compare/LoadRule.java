package headroom.report.compare;

/**
 * The limit that one rule of load control gives a memory that pages.
 *
 * @param throughput that of the domain's classes together
 * @param lifetime the processor seconds between faults when the memory holds that many
 * @param pagingUtilization that of the busiest paging device
 */
public record LoadRule(String rule, int limit, double throughput, double lifetime, double pagingUtilization) {}
