/** The reports of the planner's questions: capacity, sweeps, sizing, domain limits and forecasts. */
@NullMarked
package headroom.report.plan;

import org.jspecify.annotations.NullMarked;
