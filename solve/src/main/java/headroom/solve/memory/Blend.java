package headroom.solve.memory;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Classes taken as one, each weighted by its throughput, and the way back from that one's results to theirs. */
final class Blend {
    final List<Member> members;
    final double throughput;

    Blend(List<Member> members) {
        this.members = members;
        throughput = sum(member -> member.throughput);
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
        Arrays.setAll(demands, k -> mean(member -> ofMember.apply(member)[k]));
        return demands;
    }

    /**
     * Each member's residence times, given the blend's. They go by demand, except that where the members meet only each
     * other, a closed customer is spared its own part of the queue, as in Schweitzer's approximation.
     */
    double[][] residences(Function<Member, double[]> ofMember, double[] blended, boolean alone) {
        double[][] residences = new double[members.size()][blended.length];
        double[] demands = demands(ofMember, blended.length);
        for (int center = 0; center < blended.length; center++) {
            int k = center;
            if (demands[k] > 0) {
                double delay = blended[k] / demands[k] - 1;
                ToDoubleFunction<Member> exposure =
                        member -> alone && delay > 0 ? othersPart(member, ofMember.apply(member)[k] / demands[k]) : 1;
                double meanExposure =
                        mean(member -> exposure.applyAsDouble(member) * ofMember.apply(member)[k]) / demands[k];
                for (int m = 0; m < residences.length; m++) {
                    Member member = members.get(m);
                    residences[m][k] =
                            ofMember.apply(member)[k] * (1 + delay * exposure.applyAsDouble(member) / meanExposure);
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
        ToDoubleFunction<Member> stay = member -> member.timeInside() / meanInside;
        double untilFree = full * load / throughput * mean(member -> Math.pow(stay.applyAsDouble(member), 2));
        double[] weights = new double[members.size()];
        for (int m = 0; m < weights.length; m++) {
            Member member = members.get(m);
            double ahead = mean(other -> other.rank > member.rank
                    ? 0
                    : other.wait * stay.applyAsDouble(other) * (other.equals(member) ? member.mates() : 1));
            double notOvertaking = mean(other -> other.rank < member.rank ? 0 : stay.applyAsDouble(other));
            weights[m] = (untilFree * othersPart(member, stay.applyAsDouble(member)) + load * ahead + Double.MIN_NORMAL)
                    / (1 - load + load * notOvertaking);
        }
        double meanWeight = mean(member -> weights[members.indexOf(member)]);
        for (int m = 0; m < weights.length; m++) {
            members.get(m).wait = meanWait * (weights[m] / meanWeight);
        }
    }

    /** The part of a queue that is not one customer's own, if its class stays this many times as long as the mean. */
    private double othersPart(Member member, double relativeTime) {
        double classPart = member.throughput / throughput * relativeTime;
        return Math.max(1e-3, 1 - classPart * (1 - member.mates()));
    }
}
