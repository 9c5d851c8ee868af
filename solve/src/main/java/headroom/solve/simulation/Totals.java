package headroom.solve.simulation;

import java.util.List;
import java.util.stream.Stream;

/** What all replicas measured, as integrals over time. Tables are by kind and then by {@linkplain Plan#places place}. */
final class Totals {
    double seconds;
    final double[] completions;

    /** Of the requests at a center, or waiting for a domain. */
    final double[][] area;

    /** The same for all kinds and the background load. */
    final double[] wholeArea;

    /** The demand that a center served, or the places that were held in a domain. */
    final double[][] held;

    /** Of the time that one more request would stay at a center. It stands in for a kind that is never sent. */
    final double[][] newcomerArea;

    /** Of the customers at a center, or inside a domain. */
    final List<Histogram> histograms;

    /** From the diaries, if any were kept: by kind. */
    final List<Histogram> responses;

    /** From the diaries too: the requests in progress by class, and last of all classes. */
    final List<Histogram> loads;

    Totals(Plan plan) {
        int kinds = plan.kinds.size();
        responses = Stream.generate(Histogram::new)
                .limit(plan.keepsDiary ? kinds : 0)
                .toList();
        loads = Stream.generate(Histogram::new)
                .limit(plan.keepsDiary ? plan.model.classes().size() + 1L : 0)
                .toList();
        completions = new double[kinds];
        area = new double[kinds][plan.places()];
        wholeArea = new double[plan.places()];
        held = new double[kinds][plan.places()];
        newcomerArea = new double[kinds][plan.places()];
        histograms = Stream.generate(Histogram::new).limit(plan.places()).toList();
    }
}
