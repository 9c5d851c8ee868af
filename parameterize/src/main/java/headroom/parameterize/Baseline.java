package headroom.parameterize;

import headroom.ingest.Measurements;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Periods;
import headroom.solve.Warning;
import headroom.solve.model.Model;
import java.util.List;

/**
 * The model of a system as it was measured.
 *
 * @param parameters each input of the model, with its source
 */
public record Baseline(
        Model model, MeasuredSystem system, Periods periods, List<Parameter> parameters, List<Warning> warnings) {
    public Baseline {
        parameters = List.copyOf(parameters);
        warnings = List.copyOf(warnings);
    }

    public static Baseline of(Measurements measurements, Setup setup) {
        MeasuredSystem system = MeasuredSystem.of(measurements, setup);
        return new Parameterization(system, Periods.of(system, setup.base()), setup).baseline();
    }
}
