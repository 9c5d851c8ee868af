package headroom.solve;

import headroom.solve.Certification.Problem;
import headroom.solve.Solution.ClassResult;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The basic certification problems. Every answer is a closed form, and uses no code of any solver. */
final class KnownAnswers {
    private KnownAnswers() {}

    static List<Problem> all() {
        return List.of(
                single("M/M/1", open("a", 0.5), List.of(queue("cpu", 1, 1)), 0.5, 1 / (1 - 0.5)),
                single("M/M/2", open("a", 1), List.of(queue("cpu", 2, 1)), 1, 1 / (1 - 0.5 * 0.5)),
                // With 0, 1 or 2 at the center in the ratio 1 : 1 : 1/2, it is busy 60% of the time.
                single("machine repairman", closed("a", 2, 2), List.of(queue("cpu", 1, 1)), 0.6, 2 / 0.6 - 2),
                balanced("balanced", 5, 1),
                balanced("overflow", 60, 1e6),
                balanced("underflow", 60, 1e-6),
                manyServers(16, 60),
                twoClasses(),
                mixed());
    }

    /** X = N / ((N + K - 1) D). The normalizing constant grows as D to the power N, which a double may not hold. */
    private static Problem balanced(String name, int customers, double demand) {
        var centers = List.of(queue("cpu", 1, demand), queue("disk", 1, demand));
        double response = (customers + 1) * demand;
        return single(name, closed("a", customers, 0), centers, customers / response, response);
    }

    /** Plain load-dependent MVA finds the tiny chance that the pool is empty by subtraction, and loses its digits. */
    private static Problem manyServers(int servers, int customers) {
        double throughput = constant(servers, customers - 1) / constant(servers, customers);
        var centers = List.of(queue("cpu", servers, servers), queue("disk", 1, 1));
        return single("many servers", closed("a", customers, 0), centers, throughput, customers / throughput);
    }

    /** The product form, summed over the number at the pool. The disk's factor is 1. */
    private static double constant(int servers, int customers) {
        return IntStream.rangeClosed(0, customers)
                .mapToDouble(present -> IntStream.rangeClosed(1, Math.min(present, servers))
                        .mapToDouble(busy -> (double) servers / busy)
                        .reduce(1, (a, b) -> a * b))
                .sum();
    }

    /** Where each class has equal demands at K centers, its response time is (N + K - 1) D, with N all customers. */
    private static Problem twoClasses() {
        var demands = Map.of("a", 1.0, "b", 2.0);
        var model = new Model(
                List.of(closed("a", 2, 0), closed("b", 3, 0)),
                List.of(Center.queueing("cpu", 1, demands), Center.queueing("disk", 1, demands)));
        return new Problem(
                "two classes", model, Map.of("a", new ClassResult(2.0 / 6, 6), "b", new ClassResult(3.0 / 12, 12)));
    }

    /** The closed class gets what the open one leaves, and an open request takes (1 + N) D / (1 - U). */
    private static Problem mixed() {
        var model = new Model(
                List.of(open("a", 0.25), closed("b", 2, 0)),
                List.of(Center.queueing("cpu", 1, Map.of("a", 1.0, "b", 1.0))));
        return new Problem(
                "mixed", model, Map.of("a", new ClassResult(0.25, 3 / 0.75), "b", new ClassResult(0.75, 2 / 0.75)));
    }

    private static Problem single(
            String name, CustomerClass customers, List<Center> centers, double throughput, double response) {
        return new Problem(
                name, new Model(List.of(customers), centers), Map.of("a", new ClassResult(throughput, response)));
    }

    private static CustomerClass open(String name, double rate) {
        return new CustomerClass(name, new Intensity.Open(rate));
    }

    private static CustomerClass closed(String name, int population, double think) {
        return new CustomerClass(name, new Intensity.Closed(population, think));
    }

    private static Center queue(String name, int servers, double demand) {
        return Center.queueing(name, servers, Map.of("a", demand));
    }
}
