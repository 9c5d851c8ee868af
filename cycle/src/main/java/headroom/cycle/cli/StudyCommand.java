package headroom.cycle.cli;

import headroom.cycle.scenario.ChangeFiles;
import headroom.cycle.scenario.ChangeKeys;
import headroom.cycle.study.Calibration;
import headroom.cycle.study.Scenario;
import headroom.cycle.study.Sources;
import headroom.cycle.study.Studies;
import headroom.cycle.study.Study;
import headroom.ingest.Progress;
import headroom.parameterize.change.Change;
import headroom.parameterize.setup.Mention;
import headroom.report.document.Document;
import headroom.report.document.Format;
import headroom.solve.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What most commands share: they take a study in one of its forms, and give a document in one of its formats. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class StudyCommand extends ReportCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description =
                    "A study file, a model file, or exports: files, folders, archives, globs, or - for standard input.")
    List<Path> inputs;

    @Option(
            names = "--set",
            paramLabel = "CHANGE",
            description =
                    "A change to ask about, as NAME.KEY=VALUE: all.load=1.5, batch.throughput=30/h, web@cpu.demand-factor=1.2,"
                            + " cpu.speed=2, cpu.servers=4, pool.limit=8, remove-class=batch. Or a study's entry in braces:"
                            + " '{merge: [app, db], into: host}'. docs/changes.md lists them all. Repeatable.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--after",
            paramLabel = "PATH",
            description = "Exports of the changed system. They give the"
                    + " scenario its populations and arrival rates, and verify it. Repeatable.")
    List<Path> after = new ArrayList<>();

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            completionCandidates = Choices.Estimators.class,
            description =
                    "How to estimate service demands: ${COMPLETION-CANDIDATES}. By default, the one that wins a cross-validation.")
    @Nullable
    String estimator;

    @Option(
            names = "--calibrate",
            paramLabel = "NAME.KEY[=SUBJECT.MEASURE]",
            description = "Move one class's population or think, or one center's speed, until the model"
                    + " matches the measurements, or that one of them.")
    @Nullable
    String calibrate;

    @Option(
            names = "--catalogue",
            paramLabel = "FILE",
            description =
                    "A file of processors and disks that --set can put in, beside the shipped ones and the study's.")
    List<Path> catalogues = new ArrayList<>();

    @Option(names = "--allow-remote", description = "Let a study query Prometheus or a database, and load its driver.")
    boolean allowRemote;

    private Optional<ProgressBar> bar = Optional.empty();

    /** What a command was given. {@code read} holds the files and folders that its output must spare. */
    record Request(Study study, Optional<Scenario> asked, List<Path> read) {}

    /** A command's result, and whether it is one that {@code --check} accepts. */
    record Outcome(Document document, boolean accepted) {
        Outcome(Document document) {
            this(document, true);
        }
    }

    /**
     * Does the command's work.
     *
     * @param asked the scenario that the command line states, which the study does not hold
     */
    abstract Outcome run(Study study, Optional<Scenario> asked);

    @Override
    public final Integer call() {
        Request request = request();
        Optional<OutputFile> file = Optional.ofNullable(output).map(path -> OutputFile.sparing(path, request.read()));
        Format chosen = format(file);

        bar = Optional.of(new ProgressBar(spec.commandLine().getErr(), System::nanoTime))
                .filter(any -> StandardStream.isTerminal(spec.commandLine().getErr())
                        && Colouring.takesEscapes(System.getenv()));
        Outcome outcome;
        try {
            outcome = run(request.study(), request.asked());
        } finally {
            bar.ifPresent(ProgressBar::clear);
        }
        write(outcome.document(), chosen, file);
        return outcome.accepted() ? Main.DONE : Main.CHECK_FAILED;
    }

    /** Opens the study and reads the changes, which is quick: no export is read yet. */
    final Request request() {
        Study study = Studies.open(inputs, allowRemote)
                .with(
                        Optional.ofNullable(estimator).map(word -> new Mention(word, "--estimator")),
                        Optional.ofNullable(calibrate).map(text -> Calibration.parse(text, "--calibrate " + text)));
        var changeFiles = new ChangeFiles(Path.of(""), allowRemote);
        changeFiles.use(study.catalogue().with(catalogues));
        Optional<Scenario> asked = asked(changeFiles);
        readChanges(changeFiles);
        List<Path> read = Stream.of(asked.map(study::with).orElse(study).inputs(), changeFiles.named(), catalogues)
                .flatMap(List::stream)
                .toList();
        return new Request(study, asked, read);
    }

    /** Reads a command's further changes, early enough that the files which they name are spared. */
    void readChanges(ChangeFiles files) {}

    Progress progress() {
        return bar.isPresent() ? bar.get() : Progress.SILENT;
    }

    /** Says so where a command was given a scenario that it has no use for. */
    List<Warning> unused(Optional<Scenario> asked) {
        return asked
                .map(scenario -> new Warning(
                        "unused-option",
                        spec.name() + " looks at the system as it was measured,"
                                + " so --set and --after have no effect. Use `cycle` to project a change."))
                .stream()
                .toList();
    }

    private Optional<Scenario> asked(ChangeFiles files) {
        if (settings.isEmpty() && after.isEmpty()) {
            return Optional.empty();
        }
        List<Change> changes = settings.stream()
                .flatMap(text -> ChangeKeys.parseAll(text, files).stream())
                .toList();
        return Optional.of(
                after.isEmpty()
                        ? new Scenario("what-if", "--set", changes, Sources.of(after), Optional.empty(), false)
                        : new Scenario(
                                "after",
                                "--after " + after.get(0),
                                changes,
                                Sources.of(after),
                                Optional.empty(),
                                true));
    }
}
