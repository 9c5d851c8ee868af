package headroom.ingest.requests;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import headroom.ingest.text.Times;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/** Gatling's {@code simulation.log}, as long as it was text. */
final class GatlingLog implements Format {
    @Override
    public String name() {
        return "Gatling log";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return export.head().stream()
                .limit(200)
                .map(GatlingRecord::of)
                .anyMatch(record -> Set.of("USER", "REQUEST").contains(record.type()) && record.firstStamp() > 0);
    }

    @Override
    public void read(Reading reading) throws IOException {
        Export export = reading.export();
        reading.times().use(Times.Clock.DATED);
        var log = new RequestLog(reading);
        var users = new GatlingUsers();
        export.forEachLine((text, line) -> {
            GatlingRecord record = GatlingRecord.of(text);
            switch (record.type()) {
                case "REQUEST" ->
                    request(record, line, users)
                            .ifPresentOrElse(
                                    log::add, () -> export.incomplete(line, "the request lacks its times or status"));
                case "USER" -> {
                    if (users.add(record)) {
                        export.useRow();
                    } else {
                        export.incomplete(line, "the user lacks START or END, or its time");
                    }
                }
                case "GROUP" -> export.skip("group whose requests are counted");
                default -> {
                    if (!text.isBlank()) {
                        export.skip("not a request");
                    }
                }
            }
        });
        users.arrivals().ifPresent(finding -> log.state(GatlingUsers.ALL, finding));
        log.finish();
    }

    private static Optional<Request> request(GatlingRecord record, long line, GatlingUsers users) {
        int first = record.firstStamp();
        int last = first;
        while (record.isStamp(last + 1)) {
            last++;
        }
        String status = record.cell(last + 1);
        if (first < 0 || !(status.equals("OK") || status.equals("KO"))) {
            return Optional.empty();
        }
        double start = Double.parseDouble(record.cell(first));
        String user = record.cell(first - 3);
        String group = users.groupOf(user);
        return Optional.of(new Request(
                line,
                start,
                Durations.checked(Double.parseDouble(record.cell(last)) - start),
                record.cell(first - 1),
                status.equals("OK"),
                group,
                user,
                users.countAtRequest(group)));
    }
}
