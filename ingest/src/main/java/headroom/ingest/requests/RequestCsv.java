package headroom.ingest.requests;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.requests.RequestColumns.Role;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Any table with a row for each request, read by the study's mapping of its headers. */
final class RequestCsv implements Format {
    private static final Pattern TIME = Pattern.compile("@?(ts|date|(date|start|end) ?(time)?|time ?(stamp)?|\\w+ at)");
    private static final Pattern DURATION = Pattern.compile(
            "((request|response|total) ?)?(duration|elapsed|latency|(response|request) ?time|time[ -]?taken|took|rt)"
                    + "( ?time)?( ?\\(?(?<unit>ms|s|us|ns|seconds|millis)\\)?)?");
    private static final Pattern LABEL =
            Pattern.compile("label|name|url|uri|path|endpoint|route|operation|transaction");
    private static final Pattern STATUS = Pattern.compile("(http |response )?(status|code|status ?code)|success|ok");
    private static final Pattern PER_INTERVAL = Pattern.compile(".*(util|busy|cpu|completions|throughput).*");

    @Override
    public String name() {
        return "request CSV";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return table(export, options).isPresent();
    }

    @Override
    public Optional<String> nearMiss(Export export, ReadOptions options) {
        return Table.find(
                        export,
                        row -> find(row, TIME).isPresent()
                                && find(row, DURATION).isPresent()
                                && find(row, PER_INTERVAL).isEmpty())
                .map(table -> export.place(table.line()) + ": the table seems to have a row for each request. If so, "
                        + "say in the study what its columns mean, and check the unit and whether the time is the "
                        + "request's start or end: `columns: {" + mapping(table.firstRow()) + "}`.");
    }

    @Override
    public void read(Reading reading) throws IOException {
        Table table = table(reading.export(), reading.options()).orElseThrow();
        var columns = new RequestColumns(table.firstRow(), reading.options());
        Numbers numbers = table.numbers();
        var log = new RequestLog(reading);
        var classes = new PathClasses(reading.export());
        var stamps = new Stamps(reading.times());
        boolean fromStart = columns.has(Role.START);
        Role time = fromStart ? Role.START : Role.END;
        Role outcome = columns.has(Role.SUCCESS) ? Role.SUCCESS : Role.STATUS;
        table.forEachRow(true, (row, line) -> {
            double stamp = stamps.millis(columns.cell(row, time), columns.unit(time));
            String end = columns.cell(row, Role.END);
            OptionalDouble elapsed = fromStart && !end.isEmpty() && !columns.has(Role.DURATION)
                    ? OptionalDouble.of(Durations.checked(stamps.millis(end, columns.unit(Role.END)) - stamp))
                    : Durations.parse(columns.cell(row, Role.DURATION), columns.unit(Role.DURATION), numbers);
            String user = columns.cell(row, Role.USER);
            var request = new Request(
                    line,
                    fromStart ? stamp : stamp - elapsed.orElse(0),
                    elapsed.orElse(0),
                    classes.of("", columns.cell(row, Role.LABEL), line),
                    !columns.has(outcome) || HttpStatus.succeeded(columns.cell(row, outcome)),
                    user.isEmpty() ? "" : "users",
                    user,
                    0);
            if (elapsed.isPresent()) {
                log.add(request);
            } else {
                log.addUntimed(request);
            }
        });
        log.finish();
    }

    private static Optional<Table> table(Export export, ReadOptions options) {
        return Table.find(export, row -> new RequestColumns(row, options).describeRequests());
    }

    private static String mapping(List<String> header) {
        String time = find(header, TIME).orElseThrow();
        String duration = find(header, DURATION).orElseThrow();
        String unit = DURATION.matcher(Names.key(duration)).replaceFirst("${unit}");
        List<String> pairs = new ArrayList<>();
        pairs.add(Names.quote(time) + ": request "
                + (Names.key(time).matches("(end|finish|complet).*") ? "end" : "start"));
        pairs.add(Names.quote(duration) + ": request duration (" + (unit.isEmpty() ? "ms" : unit) + ")");
        find(header, LABEL).ifPresent(label -> pairs.add(Names.quote(label) + ": request label"));
        find(header, STATUS).ifPresent(status -> pairs.add(Names.quote(status) + ": request status"));
        return String.join(", ", pairs);
    }

    private static Optional<String> find(List<String> header, Pattern kind) {
        return header.stream()
                .filter(cell -> kind.matcher(Names.key(cell)).matches())
                .findFirst();
    }
}
