package headroom.solve.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PolicyTest {
    private static final SolveOptions OPTIONS = new SolveOptions("auto", 1, false, 1, 0.05);
    private static final HybridSimulation HYBRID = new HybridSimulation(OPTIONS);
    private static final Model MODEL = Models.parse("""
            classes: {tso: {population: 6, think: 8}, batch: {population: 3}}
            centers: {cpu: {demand: {tso: 0.4, batch: 1}}, disk: {demand: {tso: 0.4, batch: 1}}}
            domains: {memory: {classes: [tso, batch], limit: 3}}
            """);

    @Test
    void admittingInTurnIsAPlainDomain() {
        Solution found = HYBRID.solve(
                MODEL,
                domain -> domain.waiting().stream().limit(domain.freePlaces()).forEach(domain::admit));
        assertEquals(HYBRID.solve(MODEL).responseTime("tso"), found.responseTime("tso"), 1e-9);
    }

    @Test
    void hybridAndFullAgreeOnSwapping() {
        var policy = new TargetMpls(Map.of("tso", 3.0, "batch", 1.0), 1, 0.1);
        Solution hybrid = HYBRID.solve(MODEL, policy);
        Solution full = new Simulation(OPTIONS).solve(MODEL, policy);
        for (String name : List.of("tso", "batch")) {
            assertEquals(1, hybrid.responseTime(name) / full.responseTime(name), 0.07);
        }
        assertEquals(6, hybrid.throughput("tso") * (hybrid.responseTime("tso") + 8), 0.2);
        assertTrue(hybrid.responseTime("tso") < 0.9 * HYBRID.solve(MODEL).responseTime("tso"));
    }

    @Test
    void brokenRulesAreNamed() {
        Map<String, AdmissionPolicy> broken = Map.of(
                "beyond the limit", domain -> domain.waiting().forEach(domain::admit),
                "not running", domain -> domain.waiting().forEach(domain::swapOut),
                "left it empty", domain -> {},
                "no target MPL", new TargetMpls(Map.of("tso", 1.0), 1, 0));
        broken.forEach((words, policy) -> assertTrue(
                assertThrows(ModelException.class, () -> HYBRID.solve(MODEL, policy))
                        .getMessage()
                        .contains(words),
                words));
    }

    @Test
    void admittingByRankIsADomainWithPriority() {
        Solution found = HYBRID.solve(
                MODEL,
                domain -> domain.waiting().stream()
                        .sorted(Comparator.comparing(job -> job.className().equals("batch")))
                        .limit(domain.freePlaces())
                        .forEach(domain::admit));
        Model ranked = MODEL.withDomains(List.of(MODEL.domains().get(0).withPriority(List.of("tso", "batch"))));

        assertEquals(HYBRID.solve(ranked).responseTime("tso"), found.responseTime("tso"), 1e-9);
    }

    @Test
    void aPolicyReadsTheBusyTimeOfItsOwnCopyOfTheSystem() {
        Model open = Models.parse("""
                classes: {web: {rate: 3}}
                centers: {cpu: {demand: {web: 0.4}, servers: 2}, disk: {demand: {web: 0.1}}}
                domains: {memory: {classes: [web], limit: 20}}
                """);
        double[] utilization = new double[1];
        var metered = new AdmissionPolicy() {
            @Override
            public void decide(Control domain) {
                throw new AssertionError("only the started policy decides");
            }

            @Override
            public AdmissionPolicy start(Meters meters) {
                return domain -> {
                    utilization[0] = meters.busySeconds("cpu") / domain.now();
                    domain.waiting().stream().limit(domain.freePlaces()).forEach(domain::admit);
                };
            }
        };

        HYBRID.solve(open, metered);
        assertEquals(3 * 0.4 / 2, utilization[0], 0.02);
        new Simulation(OPTIONS.withPrecision(0.2)).solve(open, metered);
        assertEquals(3 * 0.4 / 2, utilization[0], 0.02);
    }
}
