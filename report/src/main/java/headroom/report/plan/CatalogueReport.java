package headroom.report.plan;

import headroom.parameterize.change.DeviceType;
import headroom.report.document.Block;
import headroom.report.document.Cell;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import java.util.List;
import java.util.Optional;

/** The list of the processors and disks that a change can put in. */
public final class CatalogueReport {
    private CatalogueReport() {}

    public static Document of(List<DeviceType> types) {
        var table = new TableBuilder<>("devices", types)
                .text("device", DeviceType::name)
                .text("family", type -> type.family().orElse(""))
                .column("speed", type -> Unit.PLAIN.of(type.speed()))
                .column("service", type -> Unit.SECONDS.of(type.service()))
                .column("servers", type -> servers(type).map(Unit.COUNT::of).orElse(Cell.blank()))
                .column(
                        "efficiency",
                        type -> type.efficiency() < 1 ? Unit.TOLERANCE.of(type.efficiency()) : Cell.blank())
                .text("source", DeviceType::source);
        var opening = new Block.Paragraph(
                "The catalogue has " + types.size() + " devices. A speed compares within its"
                        + " family, and a service time is that of one operation. Put one in with {center: K, device: NEW, was: OLD}.");
        return new Document(
                "Catalogue",
                List.of(opening, table.build()),
                Data.object().with("devices", Data.byName(types, DeviceType::name, CatalogueReport::data)),
                List.of());
    }

    private static Optional<Integer> servers(DeviceType type) {
        return type.servers().stream().boxed().findAny();
    }

    private static Data data(DeviceType type) {
        return Data.object()
                .with("family", type.family())
                .with("speed", type.speed())
                .with("service", type.service())
                .with("servers", servers(type))
                .with("efficiency", type.efficiency())
                .with("source", type.source());
    }
}
