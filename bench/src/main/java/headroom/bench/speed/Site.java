package headroom.bench.speed;

import headroom.solve.Solution;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Disk;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import headroom.solve.model.Preference;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times the solution of a model the size of a real site, beside one with ten times the devices. Argument: runs. */
public final class Site {
    private static final int DEVICES = 500;
    private static final int CHANNELS = 16;
    private static final int PROCESSORS = 4;
    private static final Disk.Times TIMES = new Disk.Times(0.008, 0.0083, 0.002, 0.0167);

    /** In the order of their priority at the processor. Each is a domain. */
    private static final List<Workload> WORKLOADS = List.of(
            new Workload("online", 6, new Intensity.Open(8), 35, 0.025, 20),
            new Workload("terminal", 8, new Intensity.Closed(40, 10), 20, 0.04, 20),
            new Workload("batch", 6, new Intensity.Closed(4, 0), 16, 1, 500));

    /** Classes whose processor seconds and operations for a request lie within half of these on either side. */
    private record Workload(String name, int size, Intensity intensity, int limit, double seconds, double operations) {
        List<String> classes() {
            return IntStream.range(0, size).mapToObj(c -> name + c).toList();
        }
    }

    private Site() {}

    public static void main(String[] arguments) {
        int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 5;
        List<Model> models = List.of(model(DEVICES), model(10 * DEVICES));
        System.out.printf(Locale.ROOT, "First solution in a new JVM: %.2f s%n", seconds(models.get(0)));
        double[][] seconds = new double[models.size()][runs];
        for (int run = 0; run < runs; run++) {
            for (int m = 0; m < models.size(); m++) {
                seconds[m][run] = seconds(models.get(m));
            }
        }
        double small = Median.of(seconds[0]);
        double large = Median.of(seconds[1]);
        System.out.printf(
                Locale.ROOT,
                "The median of %d runs: %,d devices %.2f s, %,d devices %.2f s, %.1f times as long%n",
                runs,
                DEVICES,
                small,
                10 * DEVICES,
                large,
                large / small);
        Solution solution = Solvers.automatic().solve(models.get(0));
        System.out.printf(
                Locale.ROOT,
                "The processor is %.0f%% busy and a channel %.0f%%. Warnings: %s%n",
                100 * solution.utilization("cpu"),
                100 * solution.utilization(channel(0)),
                solution.warnings().stream().map(Warning::code).toList());
    }

    /** Of the processor, so that other work on the machine does not count. */
    private static double seconds(Model model) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Solvers.automatic().solve(model);
        return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }

    /** Every class uses every device, unevenly. More devices share the same work. Each has two channels. */
    static Model model(int devices) {
        var random = new SplittableRandom(1);
        var classes = new ArrayList<CustomerClass>();
        var processor = new LinkedHashMap<String, Double>();
        var operations = new LinkedHashMap<String, Double>();
        for (Workload workload : WORKLOADS) {
            for (String name : workload.classes()) {
                classes.add(new CustomerClass(name, workload.intensity));
                processor.put(name, workload.seconds * random.nextDouble(0.5, 1.5));
                operations.put(name, workload.operations * random.nextDouble(0.5, 1.5));
            }
        }
        var priority = new Preference.Priority(
                WORKLOADS.stream().map(Workload::classes).toList(), true);
        var centers = new ArrayList<Center>();
        centers.add(Center.queueing("cpu", PROCESSORS, processor).withPreference(priority));
        var channels = new LinkedHashMap<String, IoPaths.Element>();
        for (int c = 0; c < CHANNELS; c++) {
            channels.put(channel(c), IoPaths.Element.CHANNEL);
            centers.add(Center.queueing(channel(c), 1, new LinkedHashMap<>()));
        }
        var disks = new ArrayList<Disk>();
        double[] popularity = random.doubles(devices).map(x -> Math.pow(20, x)).toArray();
        double total = Arrays.stream(popularity).sum();
        for (int d = 0; d < devices; d++) {
            var paths = Stream.of(d, d + 1).map(c -> List.of(channel(c))).toList();
            var disk = new Disk("disk" + d, TIMES, true, paths);
            double share = popularity[d] / total;
            var demands = new LinkedHashMap<>(operations);
            demands.replaceAll((name, count) -> count * share * random.nextDouble(0.5, 1.5) * disk.service());
            disks.add(disk);
            centers.add(Center.queueing(disk.center(), 1, demands));
        }
        List<Domain> domains = WORKLOADS.stream()
                .map(workload -> new Domain(workload.name, workload.classes(), workload.limit))
                .toList();
        return new Model(classes, centers).withDomains(domains).withSpan(new IoPaths(channels, disks));
    }

    private static String channel(int index) {
        return "channel" + index % CHANNELS;
    }
}
