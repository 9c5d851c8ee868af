package headroom.bench.projection;

import java.util.List;

/** A simulated system, the load test that measures it, and the change whose projection is judged. */
record Trial(
        long seed,
        Flaw flaw,
        Mix mix,
        Plant plant,
        List<double[]> steps,
        int intervals,
        Monitor monitor,
        Change change) {
    /** What a model with constant demands would miss. */
    enum Flaw {
        NEITHER,
        DRIFT,
        POOL,
        LOCK;

        boolean isLimit() {
            return this == POOL || this == LOCK;
        }
    }

    enum Mix {
        VARIED,
        FIXED,
        ONE_CLASS
    }

    enum Kind {
        MORE_LOAD,
        OTHER_MIX,
        OTHER_SPEED,
        MORE_SERVERS
    }

    /** The changed system, and the entries of a study's scenario that describe it. */
    record Change(Kind kind, Plant plant, List<Double> loads, List<String> entries) {}

    boolean hasSteal() {
        return plant.stations().get(0).steal() > 0;
    }

    boolean hasDelay() {
        return plant.classes().get(0).delay() > 0;
    }

    long openClasses() {
        return plant.classes().stream().filter(Plant.Work::open).count();
    }

    String traits() {
        return Table.format(
                "%s %s %s classes=%d open=%d centers=%d steps=%dx%dx%ds %s wander=%.3f noise=%.3f%s%s%s",
                flaw,
                mix,
                change.kind(),
                plant.classes().size(),
                openClasses(),
                plant.stations().stream().filter(Plant.Station::measured).count(),
                steps.size(),
                intervals,
                monitor.seconds(),
                plant.service(),
                plant.wander(),
                monitor.noise(),
                monitor.outliers() > 0 ? " outliers" : "",
                hasDelay() ? " delay" : "",
                hasSteal() ? " steal" : "");
    }
}
