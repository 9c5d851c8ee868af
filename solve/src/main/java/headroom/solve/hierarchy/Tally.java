package headroom.solve.hierarchy;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Solution.Admission;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.DomainResult;
import headroom.solve.Solution.Share;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.mva.Speeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The throughputs and mean queues that a method has found for a model without mixes, and the {@link Solution} that follows
 * from them by Little's law. Classes, centers and domains go by their positions in the model.
 */
public final class Tally {
    /** A closed class that is served for less than this share of its time is never served: the rest is rounding. */
    private static final double STARVED = 1e-9;

    private final Model model;
    private final double[] throughputs;
    private final double[][] queues;
    private final double[][] waiting;
    private final double[][] residences;
    private final double[][] distributions;

    public Tally(Model model) {
        this.model = model;
        int classes = model.classes().size();
        throughputs = new double[classes];
        queues = new double[classes][model.centers().size()];
        residences = new double[classes][model.centers().size()];
        waiting = new double[classes][model.domains().size()];
        distributions = new double[model.domains().size()][];
        Arrays.setAll(distributions, d -> new double[model.domains().get(d).limit() + 1]);
    }

    public void addThroughput(int owner, double throughput) {
        throughputs[owner] += throughput;
    }

    public void addQueue(int owner, int center, double customers) {
        queues[owner][center] += customers;
    }

    /** For a class whose throughput is given, and may be zero. */
    public void addResidence(int owner, int center, double seconds) {
        residences[owner][center] += seconds;
    }

    public void addWaiting(int owner, int domain, double customers) {
        waiting[owner][domain] += customers;
    }

    public void addChance(int domain, int admitted, double chance) {
        distributions[domain][Math.min(admitted, distributions[domain].length - 1)] += chance;
    }

    /** Ends the tally. */
    public Solution solution(Method method, List<Warning> warnings) {
        var allWarnings = new ArrayList<>(warnings);
        for (int c = 0; c < throughputs.length; c++) {
            conserve(c);
        }
        for (int k = 0; k < model.centers().size(); k++) {
            keepWithinCapacity(k);
        }
        for (int c = 0; c < throughputs.length; c++) {
            for (int k = 0; throughputs[c] > 0 && k < queues[c].length; k++) {
                residences[c][k] = queues[c][k] / throughputs[c];
            }
        }
        var classes = new LinkedHashMap<String, ClassResult>();
        for (int c = 0; c < throughputs.length; c++) {
            if (throughputs[c] == 0) {
                inferResidences(c);
            }
            double response = sum(residences[c]);
            for (int d = 0; d < distributions.length; d++) {
                response += admissionWait(c, d);
            }
            classes.put(name(c), new ClassResult(throughputs[c], response));
            if (throughputs[c] == 0 && sum(waiting[c]) > 0) {
                String cause = " is never admitted, because classes of higher priority keep its domain full.";
                allWarnings.add(new Warning("starved", Names.quoted(name(c)) + cause));
            }
        }
        var centers = new LinkedHashMap<String, CenterResult>();
        for (int k = 0; k < model.centers().size(); k++) {
            centers.put(model.centers().get(k).name(), center(k));
        }
        var domains = new LinkedHashMap<String, DomainResult>();
        for (int d = 0; d < distributions.length; d++) {
            domains.put(model.domains().get(d).name(), domain(d));
        }
        return new Solution(method, classes, centers, Optional.empty(), allWarnings, domains, Map.of());
    }

    /** Removes the little by which a truncated or iterated result misses a class's population or arrival rate. */
    private void conserve(int c) {
        if (model.classes().get(c).intensity() instanceof Intensity.Closed closed && closed.population() > 0) {
            double unhindered = throughputs[c] * closed.thinkTime() + sum(queues[c]);
            if (unhindered < STARVED * closed.population()) {
                throughputs[c] = 0;
                Arrays.fill(queues[c], 0);
                unhindered = 0;
            }
            scale(c, closed.population() / (unhindered + sum(waiting[c])));
        } else if (model.classes().get(c).intensity() instanceof Intensity.Open open) {
            scale(c, throughputs[c] > 0 ? open.arrivalRate() / throughputs[c] : 0);
            throughputs[c] = open.arrivalRate();
            for (int k = 0; k < queues[c].length; k++) {
                queues[c][k] += open.arrivalRate() * residences[c][k];
            }
        }
    }

    /** Classes that were solved apart can together ask too much of a center. The closed ones then wait longer. */
    private void keepWithinCapacity(int k) {
        double open = 0;
        double closed = 0;
        for (int c = 0; c < throughputs.length; c++) {
            boolean isOpen = model.classes().get(c).intensity() instanceof Intensity.Open;
            open += isOpen ? utilization(c, k) : 0;
            closed += isOpen ? 0 : utilization(c, k);
        }
        for (int c = 0; open + closed > 1 && c < throughputs.length; c++) {
            if (model.classes().get(c).intensity() instanceof Intensity.Closed users && utilization(c, k) > 0) {
                double fitting = (1 - open) / closed;
                double heldBack = users.population() * (1 - fitting);
                scale(c, fitting);
                int domain = guard(c, k);
                if (domain < 0) {
                    queues[c][k] += heldBack;
                } else {
                    waiting[c][domain] += heldBack;
                }
            }
        }
    }

    /** A class with no traffic would be slowed inside a domain as much as those who have some. */
    private void inferResidences(int c) {
        for (int k = 0; k < residences[c].length; k++) {
            Center center = model.centers().get(k);
            int domain = guard(c, k);
            double present = 0;
            double work = 0;
            for (int other = 0; domain >= 0 && other < throughputs.length; other++) {
                if (guard(other, k) == domain) {
                    present += queues[other][k];
                    work += throughputs[other] * center.demand(name(other));
                }
            }
            double demand = center.demand(name(c));
            residences[c][k] = work > 0 ? demand * present / work : residences[c][k] > 0 ? residences[c][k] : demand;
        }
    }

    /** A class with no traffic would wait as long as those of its rank or, failing them, the next rank above. */
    private double admissionWait(int c, int d) {
        if (throughputs[c] > 0 || waiting[c][d] > 0) {
            return waiting[c][d] / throughputs[c];
        }
        Domain domain = model.domains().get(d);
        for (int rank = domain.rank(name(c)); enters(c, d) && rank >= 0; rank--) {
            double wait = waitOfRanks(d, rank, rank);
            if (!Double.isNaN(wait)) {
                return wait;
            }
        }
        double ofLowerRanks = enters(c, d) ? waitOfRanks(d, 0, Integer.MAX_VALUE) : 0;
        return Double.isNaN(ofLowerRanks) ? 0 : ofLowerRanks;
    }

    /** NaN if these ranks have no customers. */
    private double waitOfRanks(int d, int highest, int lowest) {
        double queued = 0;
        double throughput = 0;
        for (int c = 0; c < throughputs.length; c++) {
            int rank = model.domains().get(d).rank(name(c));
            if (rank >= highest && rank <= lowest && enters(c, d)) {
                queued += waiting[c][d];
                throughput += throughputs[c];
            }
        }
        return queued / throughput;
    }

    private CenterResult center(int k) {
        var shares = new LinkedHashMap<String, Share>();
        double utilization = 0;
        double queue = 0;
        for (int c = 0; c < throughputs.length; c++) {
            shares.put(name(c), new Share(Math.min(1, utilization(c, k)), queues[c][k], residences[c][k]));
            utilization += utilization(c, k);
            queue += queues[c][k];
        }
        return new CenterResult(Math.min(1, utilization), queue, shares);
    }

    private DomainResult domain(int d) {
        Domain domain = model.domains().get(d);
        var admissions = new LinkedHashMap<String, Admission>();
        double mpl = 0;
        double queued = 0;
        double throughput = 0;
        for (int c = 0; c < throughputs.length; c++) {
            if (domain.classes().contains(name(c))) {
                double admitted = admitted(c, domain);
                admissions.put(name(c), new Admission(admitted, admissionWait(c, d)));
                mpl += admitted;
                queued += waiting[c][d];
                throughput += throughputs[c];
            }
        }
        List<Double> distribution = Arrays.stream(distributions[d]).boxed().toList();
        return new DomainResult(mpl, queued, queued == 0 ? 0 : queued / throughput, admissions, distribution);
    }

    /** Those who wait for an inner domain keep their place in the outer one. */
    private double admitted(int c, Domain domain) {
        double admitted = 0;
        for (int k = 0; k < queues[c].length; k++) {
            admitted += domain.guards(model.centers().get(k).name()) ? queues[c][k] : 0;
        }
        for (int inner = 0; inner < distributions.length; inner++) {
            admitted += domain.encloses(model.domains().get(inner)) ? waiting[c][inner] : 0;
        }
        return admitted;
    }

    private boolean enters(int c, int d) {
        return model.domains().get(d).demand(name(c), model.centers()) > 0;
    }

    /** A domain through which the class reaches the center, or -1. */
    private int guard(int c, int k) {
        for (int d = 0; d < distributions.length; d++) {
            Domain domain = model.domains().get(d);
            if (domain.classes().contains(name(c))
                    && domain.guards(model.centers().get(k).name())) {
                return d;
            }
        }
        return -1;
    }

    private double utilization(int c, int k) {
        Center center = model.centers().get(k);
        return throughputs[c] * center.demand(name(c)) / new Speeds(center.service()).highest();
    }

    private void scale(int c, double factor) {
        throughputs[c] *= factor;
        Arrays.setAll(queues[c], k -> queues[c][k] * factor);
        Arrays.setAll(waiting[c], d -> waiting[c][d] * factor);
    }

    private String name(int c) {
        return model.classes().get(c).name();
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
