package headroom.solve.file;

import static headroom.solve.Models.parse;
import static headroom.solve.Models.solve;
import static headroom.solve.file.ModelFileTest.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.solve.Solution;
import headroom.solve.file.CustomerChain.Stage;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingTest {
    private static final String CENTRAL_SERVER = """
            classes:
              jobs: {population: 3, think: 5}
            centers:
              cpu: {service: 5ms}
              fast: {service: 30ms}
              slow: {service: 50ms}
            routing:
              jobs:
                in: cpu
                cpu: {fast: 70%, slow: 0.25, out: 0.05}
                fast: cpu
                slow: cpu
            """;
    private static final String SHOP = """
            classes:
              browse: {population: 2, think: 2}
              buy: {population: 1, think: 0.5}
            centers:
              web: {service: {browse: 0.2, buy: 0.4}}
              db: {service: {buy: 0.3, commit: 0.9}, servers: 2}
            routing:
              browse:
                in: web
                web: {web: 0.5, out: 0.3, out as buy: 0.2}
              buy:
                start: web
                web: db
                db: {web: 0.25, db as commit: 0.75}
              commit:
                db: {out: 0.1, out as browse: 0.9}
            """;

    @Test
    void visitsFollowFromTheTrafficEquations() {
        List<Center> centers = parse(CENTRAL_SERVER).centers();

        // One pass in twenty ends the job: 20 visits to the processor, and 14 and 5 to the disks.
        assertThat(centers.get(0).demand("jobs")).isCloseTo(20 * 0.005, within(1e-12));
        assertThat(centers.get(1).demand("jobs")).isCloseTo(14 * 0.030, within(1e-12));
        assertThat(centers.get(2).demand("jobs")).isCloseTo(5 * 0.050, within(1e-12));
    }

    @Test
    void aRouteWithNoChanceGivesNoDemand() {
        Model model = parse(CENTRAL_SERVER.replace("70%, slow: 0.25", "95%, slow: 0"));

        assertThat(model.centers().get(2).demand("jobs")).isZero();
    }

    @Test
    void classSwitchingAgreesWithTheMarkovChainOfTheCustomers() {
        var exact = new CustomerChain(
                3,
                List.of(
                        new Stage("terminals", 3, 2, Map.of(1, 1.0)),
                        new Stage("web", 1, 0.2, Map.of(1, 0.5, 0, 0.3, 2, 0.2)),
                        new Stage("terminals", 3, 0.5, Map.of(3, 1.0)),
                        new Stage("web", 1, 0.4, Map.of(4, 1.0)),
                        new Stage("db", 2, 0.3, Map.of(3, 0.25, 5, 0.75)),
                        new Stage("db", 2, 0.9, Map.of(2, 0.1, 0, 0.9))));
        double browsing = exact.customers(0) / 2;
        double buying = exact.customers(2) / 0.5;

        Solution solution = solve(SHOP);

        assertThat(solution.classes()).containsOnlyKeys("browse+buy", "browse", "buy");
        assertThat(solution.throughput("browse")).isCloseTo(browsing, within(1e-9));
        assertThat(solution.throughput("buy")).isCloseTo(buying, within(1e-9));
        assertThat(solution.responseTime("browse")).isCloseTo(exact.customers(1) / browsing, within(1e-9));
        assertThat(solution.responseTime("buy")).isCloseTo(exact.customers(3, 4, 5) / buying, within(1e-9));
        assertThat(solution.queue("db")).isCloseTo(exact.customers(4, 5), within(1e-9));
    }

    @Test
    void anOpenChainsRatesAreItsArrivalsAndItsSwitches() {
        Solution solution = solve("""
                classes: {view: {rate: 2}}
                centers: {cpu: {service: {view: 0.1, pay: 0.2}}}
                routing:
                  view: {in: cpu, cpu: {out: 0.75, out as pay: 0.25}}
                  pay: {in: cpu, cpu: {out: 0.2, out as view: 0.8}}
                """);

        // view = 2 + 0.8 pay and pay = view / 4, at a shared processor that is then 37.5% busy.
        assertThat(solution.throughput("view")).isCloseTo(2.5, within(1e-12));
        assertThat(solution.throughput("pay")).isCloseTo(0.625, within(1e-12));
        assertThat(solution.responseTime("pay")).isCloseTo(0.2 / (1 - 0.375), within(1e-12));
    }

    @Test
    void classesThatOnlyPassThroughOneClassStayApart() {
        assertThat(parse("""
                classes: {a: {population: 1}, b: {rate: 1, mix: {get: 1, put: 1}}}
                centers: {cpu: {service: {a: 1, get: 2, put: 3, log: 8}, visits: {get: 2}}}
                routing:
                  a: {in: cpu, cpu: cpu as log}
                  put: {in: cpu, cpu: {out: 0.5, cpu as log: 0.5}}
                  log: {cpu: out}
                """)).isEqualTo(parse("""
                classes: {a: {population: 1}, b: {rate: 1, mix: {get: 1, put: 1}}}
                centers: {cpu: {demand: {a: 9, get: 4, put: 7}}}
                """));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            out: 0.05       | out: 0.04               | 10 | add up to 0.99
            out: 0.05       | cpu: 0.05               | 10 | never end
            0.25, out: 0.05 | 0.3, out: 1e-17         | 8  | too unlikely
            slow: cpu       | slow: slow              | 12 | never end
            slow: cpu       | slow: cpi               | 12 | Did you mean "cpu"?
            slow: cpu       | slwo: cpu               | 12 | Did you mean "slow"?
            slow: cpu       | start: cpu              | 12 | the same row
            slow: cpu       | ''                      | 10 | where to go from "slow"
            slow: 0.25      | cpu: 0.25               | 12 | no route leads to "slow"
            in: cpu         | ''                      | 8  | no row from in
            jobs: {pop      | job: {pop               | 9  | Did you mean "job"?
            service: 50ms   | demand: {jobs: 1}       | 6  | as service
            service: 50ms   | service: 1, visits: 2   | 6  | already gives the visits
            routing:        | '  tape: {service: 1};routing:' | 7 | nobody visits
            routing:        | '  out: {service: 1};routing:'  | 9 | Rename it
            think: 5        | mix: {a: 1}             | 8  | has a mix
            """)
    void faultsInRoutingGetTheirLine(String right, String wrong, int line, String cause) {
        assertRefused(CENTRAL_SERVER.replace(right, wrong.replace(';', '\n')), line, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            db as commit              | db as comit   | 14 | Did you mean "commit"?
            out as browse             | out as buy    | 11 | never return to "browse"
            population: 1, think: 0.5 | rate: 1       | 11 | an open and a closed class
            ', commit: 0.9'           | ''            | 6  | no service time
            'buy: {population: 1, think: 0.5}' | 'b: {rate: 1, mix: {buy: 1}}' | 11 | both say how often
            """)
    void faultsInSwitchingGetTheirLine(String right, String wrong, int line, String cause) {
        assertRefused(SHOP.replace(right, wrong), line, cause);
    }

    @Test
    void openCustomersMustLeave() {
        assertRefused(
                "{classes: {a: {rate: 1}}, centers: {k: {service: 1}}, routing: {a: {in: k, k: out as a}}}",
                1,
                "pile up");
    }

    @Test
    void aVeryLongRouteIsRefused() {
        var centers = new StringBuilder("k600: {service: 1}");
        var rows = new StringBuilder("in: k0, k600: out");
        for (int k = 0; k < 600; k++) {
            centers.append(", k" + k + ": {service: 1}");
            rows.append(", k" + k + ": k" + (k + 1));
        }

        assertRefused(
                "{classes: {a: {rate: 1}}, centers: {" + centers + "}, routing: {a: {" + rows + "}}}", 1, "500 places");
    }
}
