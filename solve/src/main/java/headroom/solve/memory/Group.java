package headroom.solve.memory;

import headroom.solve.hierarchy.Tally;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Classes of one domain that share a flow-equivalent center. {@link #update} is Algorithm 9.1 of Lazowska et al. 1984 for
 * their blend, and so for a single class it is that algorithm itself.
 */
final class Group {
    /** Keeps a group that finds no room at all from dividing by zero. */
    private static final double LEAST_CHANCE = 1e-12;

    /** The domain's position in the model. */
    final int domain;

    final List<Member> members;
    private final List<Member> closedMembers;
    private final List<Member> openMembers;

    /** The chance of 0, 1, ... of its customers admitted. */
    double[] admitted = {1};

    boolean stable = true;

    /** How much longer a closed customer stays at the flow-equivalent center than an open one. */
    private double closedToOpen = 1;

    Group(int domain, List<Member> members) {
        this.domain = domain;
        this.members = members;
        closedMembers = members.stream().filter(member -> !member.isOpen).toList();
        openMembers = members.stream().filter(member -> member.isOpen).toList();
    }

    /** Sums over the high-level model, which a fractional population has solved at both neighbours. */
    private static final class Means {
        final double[] ready;
        final double[] outside;
        double closedReady;
        double openReady;
        double closedThroughput;

        Means(int top, int population) {
            ready = new double[top + 1];
            outside = new double[population + 1];
        }
    }

    /**
     * Solves the group once, and moves the estimates towards the result.
     *
     * @param room the chance that 0, 1, ... places of the domain are left to it
     * @param others the customers of all other classes
     * @param step the fraction of the way to move
     * @return the largest relative change that a whole step would make
     */
    double update(double[] room, List<Part> others, LowLevel lowLevel, double step) {
        var all = new Blend(members);
        var closed = new Blend(closedMembers);
        var open = new Blend(openMembers);
        int centers = members.get(0).inside.length;
        double population = closed.sum(member -> member.population);
        int most = (int) Math.ceil(population);
        int top = open.members.isEmpty() ? Math.min(most, room.length - 1) : room.length - 1;
        Curve inside = lowLevel.curve(Part.closed(top, 0, all.demands(member -> member.inside, centers)), others);
        var outsideOthers = new ArrayList<>(others);
        open.members.forEach(member -> outsideOthers.add(member.outsidePart()));
        Curve outside = lowLevel.curve(
                Part.closed(
                        most,
                        closed.mean(member -> member.thinkTime),
                        closed.demands(member -> member.outside, centers)),
                outsideOthers);

        double[] rates = rates(inside, room, top);
        double openStay = 1 / all.mean(member -> member.isOpen ? 1 : closedToOpen);
        var means = new Means(top, most);
        stable = true;
        for (int whole = (int) population; whole <= most; whole++) {
            double weight = 1 - Math.abs(population - whole);
            addHighLevel(means, weight, whole, rates, outside, open.throughput, openStay);
        }
        double throughput = means.closedThroughput + open.throughput;
        admitted = admitted(means.ready, room);
        double[] queues = inside.queues(admitted);
        double queued = Math.max(0, means.closedReady + means.openReady - Member.total(queues));

        double[][] residences = all.residences(member -> member.inside, divided(queues, throughput), inside.alone);
        for (int m = 0; m < residences.length; m++) {
            members.get(m).insideResidences = residences[m];
        }
        residences = closed.residences(
                member -> member.outside,
                divided(outside.queues(means.outside), means.closedThroughput),
                outside.alone);
        for (int m = 0; m < residences.length; m++) {
            closed.members.get(m).outsideResidences = residences[m];
        }
        all.shareWait(queued / throughput, admitted[top], Math.min(1 - 1e-15, throughput / rates[top]));
        double change = Math.abs(all.sum(Member::impliedThroughput) / throughput - 1);
        if (!open.members.isEmpty() && !closed.members.isEmpty()) {
            double wanted = closed.mean(member -> member.wait + member.timeInside())
                    / open.mean(member -> member.wait + member.timeInside());
            double miss = wanted / (means.closedReady / means.closedThroughput) * (means.openReady / open.throughput);
            closedToOpen *= Math.pow(miss, step);
            change = Math.max(change, Math.abs(Math.log(miss)));
        }
        return Math.max(change, moveMembers(step));
    }

    /** How many estimates one round hands to the next. */
    int estimates() {
        return 1 + 4 * members.size();
    }

    /** Writes them as logarithms, shifted where they may be zero. */
    void save(DoubleBuffer estimates) {
        estimates.put(Math.log(closedToOpen));
        for (Member member : members) {
            estimates.put(Math.log(member.throughput));
            estimates.put(Math.log(1 + member.wait / Member.total(member.inside)));
            estimates.put(Math.log(1 + member.admitted));
            estimates.put(Math.log(1 + member.ready));
        }
    }

    void restore(DoubleBuffer estimates) {
        closedToOpen = Math.exp(estimates.get());
        for (Member member : members) {
            member.throughput = Math.exp(estimates.get());
            member.wait = unshifted(estimates.get()) * Member.total(member.inside);
            member.admitted = unshifted(estimates.get());
            member.ready = unshifted(estimates.get());
        }
    }

    private static double unshifted(double logarithm) {
        return Math.max(0, Math.exp(logarithm) - 1);
    }

    private void addHighLevel(
            Means means,
            double weight,
            int population,
            double[] rates,
            Curve outside,
            double arrivalRate,
            double openStay) {
        double[] births = new double[population];
        for (int i = 0; i < population; i++) {
            births[i] = outside.throughput(population - i) * openStay * closedToOpen;
        }
        var solved = HighLevel.of(rates, births, arrivalRate * openStay);
        for (int n = 0; n < rates.length; n++) {
            means.ready[n] += weight * solved.ready[n];
        }
        for (int i = 0; i <= population; i++) {
            means.outside[population - i] += weight * solved.closed[i];
            means.closedThroughput += weight * solved.closed[i] * outside.throughput(population - i);
        }
        means.closedReady += weight * solved.meanClosed;
        means.openReady += weight * solved.meanOpen;
        stable &= solved.stable;
    }

    private double moveMembers(double step) {
        double change = 0;
        for (Member member : members) {
            double throughput = member.impliedThroughput();
            double inside = throughput * member.timeInside();
            double ready = inside + throughput * member.wait;
            change = Math.max(change, Math.max(change(member.admitted, inside), change(member.ready, ready)));
            member.throughput *= Math.pow(throughput / member.throughput, members.size() == 1 ? 1 : step);
            member.admitted += step * (inside - member.admitted);
            member.ready += step * (ready - member.ready);
        }
        return change;
    }

    /** Relative, except near zero, which a starved class approaches without end. */
    private static double change(double customers, double changed) {
        return Math.abs(changed - customers) / (changed + customers + 1e-3);
    }

    /** The center's rate with n ready is the mean of those with n admitted or, where there is less room, with that many. */
    private static double[] rates(Curve inside, double[] room, int top) {
        double[] rates = new double[top + 1];
        double withLessRoom = 0;
        double enoughRoom = 1;
        for (int n = 1; n <= top; n++) {
            withLessRoom += room[n - 1] * inside.throughput(n - 1);
            enoughRoom -= room[n - 1];
            rates[n] = withLessRoom + Math.max(LEAST_CHANCE, enoughRoom) * inside.throughput(n);
        }
        return rates;
    }

    /** The distribution of the lesser of those ready and the room (Lazowska and Zahorjan 1982, equation 3.6). */
    private static double[] admitted(double[] ready, double[] room) {
        double[] admitted = new double[ready.length];
        double moreReady = 1;
        double enoughRoom = 1;
        for (int n = 0; n < ready.length; n++) {
            moreReady = n + 1 == ready.length ? 0 : Math.max(0, moreReady - ready[n]);
            admitted[n] = ready[n] * Math.max(LEAST_CHANCE, enoughRoom) + moreReady * room[n];
            enoughRoom -= room[n];
        }
        return admitted;
    }

    private static double[] divided(double[] queues, double throughput) {
        double[] residences = new double[queues.length];
        Arrays.setAll(residences, k -> queues[k] / throughput);
        return residences;
    }

    /** Adds the members' results, but for what open ones do outside the domain. */
    void addTo(Tally tally) {
        for (Member member : members) {
            double throughput = member.impliedThroughput();
            tally.addThroughput(member.owner, throughput);
            tally.addWaiting(member.owner, domain, throughput * member.wait);
            for (int k = 0; k < member.inside.length; k++) {
                double outside = member.isOpen ? 0 : member.outsideResidences[k];
                tally.addQueue(member.owner, k, throughput * (member.insideResidences[k] + outside));
            }
        }
    }
}
