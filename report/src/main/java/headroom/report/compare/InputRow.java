package headroom.report.compare;

import headroom.parameterize.Laws;
import headroom.parameterize.MemoryDemands;
import headroom.parameterize.Parameter;
import headroom.parameterize.change.ChangedSystem;
import headroom.parameterize.change.Draft;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredClass;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Verification's second comparison (Lazowska et al. 1984, section 2.2): an input of the modified model beside the
 * changed system's own workload measure.
 *
 * @param subject a class; for a demand, a center, where it is the mean over the requests that the system served
 */
public record InputRow(Parameter.Kind parameter, String subject, double model, double measured) {
    public OptionalDouble difference() {
        return model > 0 ? OptionalDouble.of(measured / model - 1) : OptionalDouble.empty();
    }

    static List<InputRow> of(Draft draft, ChangedSystem after) {
        List<InputRow> rows = new ArrayList<>();
        for (CustomerClass one : draft.model().classes()) {
            after.system()
                    .customerClass(one.name())
                    .ifPresent(measured -> rows.addAll(intensity(one, measured, after)));
        }
        for (Center center : MemoryDemands.together(draft.model()).centers()) {
            after.counterpart(center, draft).ifPresent(measured -> rows.addAll(service(center, measured, after)));
        }
        return rows;
    }

    private static List<InputRow> intensity(CustomerClass one, MeasuredClass measured, ChangedSystem after) {
        Intensity found = after.intensity(one, measured);
        if (one.intensity() instanceof Intensity.Open open) {
            return List.of(new InputRow(
                    Parameter.Kind.RATE, one.name(), open.arrivalRate(), ((Intensity.Open) found).arrivalRate()));
        }
        var closed = (Intensity.Closed) one.intensity();
        List<InputRow> rows = new ArrayList<>();
        if (measured.customers(after.window()).isPresent()) {
            rows.add(new InputRow(
                    Parameter.Kind.POPULATION,
                    one.name(),
                    closed.population(),
                    ((Intensity.Closed) found).population()));
            if (closed.thinkTime() > 0
                    && measured.whole().response(after.window()).isPresent()) {
                rows.add(new InputRow(
                        Parameter.Kind.THINK, one.name(), closed.thinkTime(), ((Intensity.Closed) found).thinkTime()));
            }
        }
        return rows;
    }

    /** One run at one mix cannot tell the classes' demands apart, but it does tell their mean. */
    private static List<InputRow> service(Center center, MeasuredCenter measured, ChangedSystem after) {
        Window window = after.window();
        List<Work> kinds = after.system().kinds();
        double throughput =
                kinds.stream().mapToDouble(kind -> kind.throughput(window)).sum();
        if (!(center.service() instanceof Service.Queueing queueing) || throughput == 0) {
            return List.of();
        }
        List<InputRow> rows = new ArrayList<>();
        if (measured.servers() != queueing.servers()) {
            rows.add(new InputRow(Parameter.Kind.SERVERS, center.name(), queueing.servers(), measured.servers()));
        }
        if (center.steal() > 0 || measured.steal(window) > 0) {
            rows.add(new InputRow(Parameter.Kind.STEAL, center.name(), center.steal(), measured.steal(window)));
        }
        double modelled = kinds.stream()
                .mapToDouble(kind ->
                        Laws.utilization(kind.throughput(window), center.demand(kind.name()), queueing.servers()))
                .sum();
        measured.busy(window).ifPresent(busy -> {
            if (Measure.worthJudging(busy / measured.servers(), modelled, MeasuredCenter.IDLE)) {
                rows.add(new InputRow(
                        Parameter.Kind.DEMAND,
                        center.name(),
                        Laws.demand(modelled * queueing.servers(), throughput),
                        Laws.demand(Math.max(0, busy - center.background() * queueing.servers()), throughput)));
            }
        });
        return rows;
    }
}
