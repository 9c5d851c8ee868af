package headroom.parameterize.demand;

import headroom.ingest.Resource;
import headroom.ingest.Workload;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Fills in Table 12.2 of Lazowska et al. 1984: the physical operations of each class at each disk, where only each class's
 * logical I/Os and each disk's total are measured. Iterative proportional fitting meets both sets of sums, keeps the
 * zeros of reserved and avoided disks, and otherwise has all classes use the disks in the same proportions.
 */
final class IoAllocation {
    private static final int ROUNDS = 500;
    private static final double MOST_MISMATCH = 0.05;

    private final Window window;
    private final List<MeasuredCenter> disks;
    private final List<Work> works;
    private final RealMatrix table;
    private final List<Warning> warnings = new ArrayList<>();

    IoAllocation(MeasuredSystem system, Window window, Window steady) {
        this.window = window;
        boolean counted = system.kinds().stream()
                .allMatch(kind -> kind.mean(Workload.Metric.LOGICAL_IO, window).isPresent());
        disks = system.centers().stream()
                .filter(center -> counted && center.is(Resource.Kind.DISK))
                .toList();
        works = Stream.concat(system.kinds().stream(), Stream.of(system.background()))
                .toList();
        table = new Array2DRowRealMatrix(works.size(), Math.max(1, disks.size()));
        if (!disks.isEmpty()) {
            // Where a disk's operations are not counted, busy times stand in for them all.
            boolean operations =
                    disks.stream().allMatch(disk -> disk.operations(window).isPresent());
            ToDoubleBiFunction<MeasuredCenter, Window> physical =
                    (disk, when) -> (operations ? disk.operations(when) : disk.busy(when)).orElse(0);
            ToDoubleBiFunction<Work, Window> logical =
                    (work, when) -> work.mean(Workload.Metric.LOGICAL_IO, when).orElse(0);
            ToDoubleBiFunction<Work, Window> adjusted = Factors.fit(
                            works,
                            steady,
                            logical,
                            List.of(),
                            when -> disks.stream()
                                    .mapToDouble(disk -> physical.applyAsDouble(disk, when))
                                    .sum(),
                            false)
                    .orElse(logical);
            balance(
                    new ArrayRealVector(works.stream()
                            .mapToDouble(work -> adjusted.applyAsDouble(work, window))
                            .toArray()),
                    new ArrayRealVector(disks.stream()
                            .mapToDouble(disk -> physical.applyAsDouble(disk, window))
                            .toArray()));
        }
    }

    /** A figure in proportion to the work's operations at the device. Channels go by logical I/Os alone. */
    OptionalDouble operations(Work work, MeasuredCenter device) {
        return disks.contains(device) && works.contains(work)
                ? OptionalDouble.of(table.getEntry(works.indexOf(work), disks.indexOf(device)))
                : work.mean(Workload.Metric.LOGICAL_IO, window);
    }

    List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private void balance(RealVector byWork, RealVector byDisk) {
        if (byWork.getL1Norm() == 0) {
            return;
        }
        RealVector rows = byWork.mapMultiply(byDisk.getL1Norm() / byWork.getL1Norm());
        for (int work = 0; work < works.size(); work++) {
            for (int disk = 0; disk < disks.size(); disk++) {
                table.setEntry(work, disk, disks.get(disk).serves(works.get(work)) ? 1 : 0);
            }
        }
        double mismatch = 1;
        for (int round = 0; round < ROUNDS && mismatch > 1e-10; round++) {
            IntStream.range(0, works.size())
                    .forEach(
                            work -> table.setRowVector(work, summingTo(rows.getEntry(work), table.getRowVector(work))));
            IntStream.range(0, disks.size())
                    .forEach(disk ->
                            table.setColumnVector(disk, summingTo(byDisk.getEntry(disk), table.getColumnVector(disk))));
            mismatch = table.operate(new ArrayRealVector(disks.size(), 1)).getLInfDistance(rows) / rows.getL1Norm();
        }
        if (mismatch > MOST_MISMATCH) {
            warnings.add(
                    new Warning(
                            "io-allocation",
                            "The classes' logical I/Os do not fit the disks that `only` and `never` leave"
                                    + " them. Each disk's busy time is still shared out whole; check which classes use which disks."));
        }
    }

    private static RealVector summingTo(double sum, RealVector line) {
        return line.getL1Norm() > 0 ? line.mapMultiply(sum / line.getL1Norm()) : line;
    }
}
