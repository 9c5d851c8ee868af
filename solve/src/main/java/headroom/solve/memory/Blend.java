package headroom.solve.memory;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Classes taken as one, each weighted by its throughput, and the way back from that one's results to theirs. */
final class Blend {
    final List<Member> members;
    final double throughput;

    /** By member: its share of the throughput when the blend was made, and its {@link Member#mates}. */
    private final double[] shares;

    private final double[] mates;

    Blend(List<Member> members) {
        this.members = members;
        throughput = sum(member -> member.throughput);
        shares = new double[members.size()];
        mates = new double[shares.length];
        for (int m = 0; m < shares.length; m++) {
            shares[m] = members.get(m).throughput / throughput;
            mates[m] = members.get(m).mates();
        }
    }

    double sum(ToDoubleFunction<Member> amount) {
        double sum = 0;
        for (Member member : members) {
            sum += amount.applyAsDouble(member);
        }
        return sum;
    }

    /** For each request; zero if there are no members. */
    double mean(ToDoubleFunction<Member> amount) {
        return members.isEmpty() ? 0 : sum(member -> member.throughput * amount.applyAsDouble(member)) / throughput;
    }

    double[] demands(Function<Member, double[]> ofMember, int centers) {
        double[] demands = new double[centers];
        for (int m = 0; m < shares.length; m++) {
            double[] own = ofMember.apply(members.get(m));
            for (int k = 0; k < centers; k++) {
                demands[k] += shares[m] * own[k];
            }
        }
        return demands;
    }

    /**
     * Each member's residence times, given the blend's. They go by demand, except that where the members meet only each
     * other, a closed customer is spared its own part of the queue, as in Schweitzer's approximation.
     */
    double[][] residences(Function<Member, double[]> ofMember, double[] blended, boolean alone) {
        double[][] residences = LowLevel.table(members.size(), blended.length);
        double[] demands = demands(ofMember, blended.length);
        double[][] own = new double[shares.length][];
        for (int m = 0; m < own.length; m++) {
            own[m] = ofMember.apply(members.get(m));
        }
        double[] exposures = new double[own.length];
        for (int k = 0; k < blended.length; k++) {
            if (demands[k] > 0) {
                double delay = blended[k] / demands[k] - 1;
                double meanExposure = 0;
                for (int m = 0; m < own.length; m++) {
                    double relative = own[m][k] / demands[k];
                    exposures[m] = alone && delay > 0 ? othersPart(m, relative) : 1;
                    meanExposure += shares[m] * exposures[m] * relative;
                }
                for (int m = 0; m < own.length; m++) {
                    residences[m][k] = own[m][k] * (1 + delay * exposures[m] / meanExposure);
                }
            }
        }
        return residences;
    }

    /**
     * Shares out the mean wait for admission, as mean value analysis of priority without preemption does: a customer waits
     * for a place to come free, for those of its rank or above who are already waiting, and for those who overtake it.
     *
     * @param full the chance that no place is free
     * @param load the blend's throughput, as a fraction of what it is while that is so
     */
    void shareWait(double meanWait, double full, double load) {
        double meanInside = mean(Member::timeInside);
        double[] stays = new double[shares.length];
        double meanSquare = 0;
        for (int m = 0; m < stays.length; m++) {
            stays[m] = members.get(m).timeInside() / meanInside;
            meanSquare += shares[m] * stays[m] * stays[m];
        }
        double untilFree = full * load / throughput * meanSquare;
        double[] weights = new double[stays.length];
        double meanWeight = 0;
        for (int m = 0; m < weights.length; m++) {
            int rank = members.get(m).rank;
            double ahead = 0;
            double notOvertaking = 0;
            for (int o = 0; o < stays.length; o++) {
                Member other = members.get(o);
                ahead += other.rank > rank ? 0 : shares[o] * other.wait * stays[o] * (o == m ? mates[m] : 1);
                notOvertaking += other.rank < rank ? 0 : shares[o] * stays[o];
            }
            weights[m] = (untilFree * othersPart(m, stays[m]) + load * ahead + Double.MIN_NORMAL)
                    / (1 - load + load * notOvertaking);
            meanWeight += shares[m] * weights[m];
        }
        for (int m = 0; m < weights.length; m++) {
            members.get(m).wait = meanWait * (weights[m] / meanWeight);
        }
    }

    /** The part of a queue that is not one customer's own, if its class stays this many times as long as the mean. */
    private double othersPart(int member, double relativeTime) {
        return Math.max(1e-3, 1 - shares[member] * relativeTime * (1 - mates[member]));
    }
}
