package headroom.solve;

import headroom.solve.Certification.Problem;
import headroom.solve.Solution.ClassResult;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Model;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The certification problems beyond the basic ones: published results, disciplines, domains, windows and locks. */
final class WiderAnswers {
    private WiderAnswers() {}

    static List<Problem> all() {
        return Stream.of(published(), separable(), disciplines(), limits())
                .flatMap(List::stream)
                .toList();
    }

    /** From Lazowska et al. (1984). The rounding is that of the last digit printed. */
    private static List<Problem> published() {
        return List.of(
                new Problem(
                        "Table 6.2",
                        model("""
                                classes: {a: {population: 3, think: 15}}
                                centers: {cpu: {demand: {a: 0.605}}, disk1: {demand: {a: 2.1}}, disk2: {demand: {a: 1.35}}}
                                """),
                        Map.of("a", new ClassResult(0.1515, (0.0976 + 0.3947 + 0.2350) / 0.1515)),
                        0.001),
                problem("Table 7.3", """
                        classes: {a: {population: 1}, b: {population: 1}}
                        centers: {cpu: {demand: {a: 1, b: 2}}, disk: {demand: {a: 3, b: 4}}}
                        """, new ClassResult(3 / 19.0, 19 / 3.0), new ClassResult(2 / 19.0, 19 / 2.0)));
    }

    private static List<Problem> separable() {
        return List.of(
                // With 0, 1, 2 or 3 at the center in the ratio 1 : 3 : 4 : 2, 1.3 of the users think.
                problem("load-dependent", """
                        classes: {a: {population: 3, think: 1}}
                        centers: {cpu: {demand: {a: 1}, speeds: [1, 1.5, 2]}}
                        """, new ClassResult(1.3, 1.7 / 1.3)),
                problem("background and delay", """
                        classes: {a: {rate: 0.25}}
                        centers: {cpu: {demand: {a: 1}, background: 25%}, line: {kind: delay, demand: {a: 3}}}
                        """, new ClassResult(0.25, 1 / (1 - 0.5) + 3)),
                // One job completes 1/2 a second and three complete 3/4, each for half the time.
                problem("MPL history", """
                        classes: {a: {population: 2}}
                        centers: {cpu: {demand: {a: 1}}, disk: {demand: {a: 1}}}
                        periods: [{seconds: 1, population: {a: 1}}, {seconds: 1, population: {a: 3}}]
                        """, new ClassResult(0.625, 2 / 0.625)));
    }

    /** The formulas of Pollaczek and Khinchine, and of Cobham. In each the work left at an arrival is the sum of U S (1 + cv²) / 2. */
    private static List<Problem> disciplines() {
        String ranked = """
                classes: {a: {rate: 0.25}, b: {rate: 0.25}}
                centers: {cpu: {demand: {a: 1, b: 1}, priority: [a, b], preemptive: %s}}
                """;
        return List.of(
                problem("M/D/1", """
                        classes: {a: {rate: 0.5}}
                        centers: {cpu: {demand: {a: 1}, scheduling: fcfs, cv: 0}}
                        """, new ClassResult(0.5, 1 + 0.25 / 0.5)),
                problem(
                        "preemptive priority",
                        ranked.formatted(true),
                        new ClassResult(0.25, 1 / 0.75),
                        new ClassResult(0.25, 1 / 0.75 + 0.5 / (0.75 * 0.5))),
                problem(
                        "priority without preemption",
                        ranked.formatted(false),
                        new ClassResult(0.25, 1 + 0.5 / 0.75),
                        new ClassResult(0.25, 1 + 0.5 / (0.75 * 0.5))));
    }

    /** A limit around a delay makes a queue with as many servers, so flow equivalence has no error of its own here. */
    private static List<Problem> limits() {
        return List.of(
                problem("open domain", """
                        classes: {a: {rate: 1}}
                        centers: {work: {kind: delay, demand: {a: 1}}}
                        domains: {pool: {classes: [a], limit: 2}}
                        """, new ClassResult(1, 1 / (1 - 0.5 * 0.5))),
                // With 0, 1, 2 or 3 ready in the ratio 1 : 3 : 3 : 1.5, 12 of 8.5 think.
                problem("closed domain", """
                        classes: {a: {population: 3, think: 1}}
                        centers: {work: {kind: delay, demand: {a: 1}}}
                        domains: {pool: {classes: [a], limit: 2}}
                        """, new ClassResult(12 / 8.5, 3 * 8.5 / 12 - 1)),
                // Three jobs are always inside, and complete 3/4 a second.
                problem("full domain", """
                        classes: {a: {population: 6}}
                        centers: {cpu: {demand: {a: 1}}, disk: {demand: {a: 1}}}
                        domains: {memory: {classes: [a], limit: 3}}
                        """, new ClassResult(0.75, 6 / 0.75)),
                problem(
                        "admission by priority",
                        """
                        classes: {a: {rate: 0.25}, b: {rate: 0.25}}
                        centers: {cpu: {demand: {a: 1, b: 1}}}
                        domains: {memory: {classes: [a, b], limit: 1, priority: [a, b]}}
                        """,
                        new ClassResult(0.25, 1 + 0.5 / 0.75),
                        new ClassResult(0.25, 1 + 0.5 / (0.75 * 0.5))),
                // A message is made, on average in a second, and then crosses both links before the next can be.
                problem("stop and wait", """
                        classes: {a: {rate: 1}}
                        centers: {link1: {demand: {a: 1}}, link2: {demand: {a: 2}}}
                        domains: {window: {classes: [a], limit: 1, pacing: true}}
                        """, new ClassResult(1 / 4.0, 3)),
                // All work is under the lock, so four processors serve as one.
                problem("lock", """
                        classes: {a: {rate: 0.5}}
                        centers: {cpu: {demand: {a: 1}, servers: 4}}
                        locks: {all: {classes: [a], work: {cpu: 100%}}}
                        """, new ClassResult(0.5, 1 / (1 - 0.5))));
    }

    /** The answers are in the order of the model's classes. */
    private static Problem problem(String name, String yaml, ClassResult... results) {
        Model model = model(yaml);
        var answers = new LinkedHashMap<String, ClassResult>();
        model.classes().forEach(one -> answers.put(one.name(), results[answers.size()]));
        return new Problem(name, model, answers);
    }

    private static Model model(String yaml) {
        return ModelFile.read(Node.parse("certification", yaml));
    }
}
