package headroom.ingest.rmf.zos;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The types of processor that z/OS dispatches work on. Each is a resource of its own. */
enum Engine {
    CP("cpu"),
    IIP("ziip"),
    AAP("zaap");

    final String resource;

    Engine(String resource) {
        this.resource = resource;
    }

    static Optional<Engine> of(String type) {
        String name = type.toUpperCase(Locale.ROOT).replaceFirst("^Z", "");
        return Stream.of(values()).filter(engine -> engine.name().equals(name)).findFirst();
    }
}
