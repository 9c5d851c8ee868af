package headroom.cycle.study;

import headroom.ingest.ReadOptions;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.trend.Growth;
import headroom.report.compare.Limit;
import headroom.report.compare.Tolerances;
import headroom.solve.Warning;
import headroom.solve.model.Model;
import headroom.solve.software.Design;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A modelling study, from a study file or from the command line.
 *
 * @param catalogue the devices that its changes can put in
 * @param growth the rates that a forecast takes in place of the measured trend
 * @param options what a sizing can buy
 * @param files the study or model file itself, if there is one
 */
public record Study(
        String name,
        Subject subject,
        Tolerances tolerances,
        List<Limit> limits,
        List<Scenario> scenarios,
        Catalogue catalogue,
        List<Growth> growth,
        List<PricedOption> options,
        List<Path> files) {
    public Study {
        tolerances = tolerances.under(limits);
        limits = List.copyOf(limits);
        scenarios = List.copyOf(scenarios);
        growth = List.copyOf(growth);
        options = List.copyOf(options);
        files = List.copyOf(files);
    }

    /** What the study is about. */
    public sealed interface Subject {}

    /** A system known by its exports. */
    public record Measured(Sources sources, ReadOptions options, Setup setup, Optional<Calibration> calibration)
            implements Subject {}

    /** A system known by a model file, which may derive its demands from a design. */
    public record Modelled(Model model, List<Warning> warnings, Optional<Design> design) implements Subject {}

    /** This study with one more scenario, whose name gets a number if it is taken. */
    public Study with(Scenario scenario) {
        Set<String> taken = scenarios.stream().map(Scenario::name).collect(Collectors.toSet());
        String free = scenario.name();
        for (int number = 2; taken.contains(free); number++) {
            free = scenario.name() + "-" + number;
        }
        var added = new Scenario(
                free, scenario.where(), scenario.changes(), scenario.sources(), scenario.base(), scenario.takesLoad());
        return new Study(
                name,
                subject,
                tolerances,
                limits,
                Stream.concat(scenarios.stream(), Stream.of(added)).toList(),
                catalogue,
                growth,
                options,
                files);
    }

    /** This study, held to these limits in place of its own. */
    public Study withLimits(List<Limit> asked) {
        return new Study(name, subject, tolerances, asked, scenarios, catalogue, growth, options, files);
    }

    /** This study with the command line's choices in place of its own. */
    public Study with(Optional<Mention> estimator, Optional<Calibration> calibration) {
        if (subject instanceof Measured measured) {
            Setup setup = estimator
                    .map(word -> SetupKeys.withEstimator(measured.setup(), word))
                    .orElse(measured.setup());
            var changed =
                    new Measured(measured.sources(), measured.options(), setup, calibration.or(measured::calibration));
            return new Study(name, changed, tolerances, limits, scenarios, catalogue, growth, options, files);
        }
        estimator.or(() -> calibration.map(Calibration::parameter)).ifPresent(asked -> {
            throw asked.error(
                    "a model file has no measurements to estimate or calibrate from. Give exports or a study.");
        });
        return this;
    }

    /** Every file and folder that the study reads. */
    public List<Path> inputs() {
        Stream<Path> exports =
                subject instanceof Measured measured ? measured.sources().files().stream() : Stream.empty();
        return Stream.of(
                        files.stream(),
                        exports,
                        scenarios.stream().flatMap(scenario -> scenario.sources().files().stream()))
                .flatMap(paths -> paths)
                .toList();
    }
}
