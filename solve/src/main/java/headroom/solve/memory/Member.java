package headroom.solve.memory;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.List;

/** A class in a domain, and the current estimate of how it does. Arrays are by center. */
final class Member {
    /** Its position in the model. */
    final int owner;

    final int rank;
    final boolean isOpen;

    /** Zero where they do not apply. */
    final double population;

    final double thinkTime;
    final double arrivalRate;

    /** Its demands at the centers that the domain guards, and at the others. */
    final double[] inside;

    final double[] outside;

    double throughput;
    double wait;
    double[] insideResidences;
    double[] outsideResidences;

    /** The customers that other classes take it to have: admitted, and admitted or waiting. They lag, for stability. */
    double admitted;

    double ready;

    Member(Model model, int owner, Domain domain) {
        this.owner = owner;
        CustomerClass customers = model.classes().get(owner);
        rank = domain.rank(customers.name());
        isOpen = customers.intensity() instanceof Intensity.Open;
        arrivalRate = customers.intensity() instanceof Intensity.Open open ? open.arrivalRate() : 0;
        population = customers.intensity() instanceof Intensity.Closed closed ? closed.population() : 0;
        thinkTime = customers.intensity() instanceof Intensity.Closed closed ? closed.thinkTime() : 0;
        inside = new double[model.centers().size()];
        outside = new double[inside.length];
        for (int k = 0; k < inside.length; k++) {
            Center center = model.centers().get(k);
            (domain.guards(center.name()) ? inside : outside)[k] = center.demand(customers.name());
        }
        insideResidences = inside;
        outsideResidences = outside;
        throughput = impliedThroughput();
    }

    double timeInside() {
        return total(insideResidences);
    }

    /** A stream would cost more than the sum, many times in each round. */
    static double total(double[] byCenter) {
        double total = 0;
        for (double amount : byCenter) {
            total += amount;
        }
        return total;
    }

    /** Whether batch customers of higher rank, who come straight back, always have one waiting. */
    boolean isStarved(List<Member> sharers, int limit) {
        double alwaysAhead = sharers.stream()
                .filter(other -> other.rank < rank
                        && other.thinkTime == 0
                        && !other.outsidePart().needsService())
                .mapToDouble(other -> Math.floor(other.population))
                .sum();
        return !isOpen && alwaysAhead > limit;
    }

    /** The fraction of the class's customers that one of them can meet. */
    double mates() {
        return isOpen ? 1 : 1 - 1 / Math.max(1, population);
    }

    /** Whether an error in its wait would show in its response time. */
    boolean waitsLong() {
        return wait > timeInside() / 10;
    }

    /** The response time law. */
    double impliedThroughput() {
        return isOpen ? arrivalRate : population / (thinkTime + total(outsideResidences) + wait + timeInside());
    }

    Part insidePart() {
        return Part.closed(admitted, 0, inside);
    }

    Part outsidePart() {
        var part = new Part(new Intensity.Open(arrivalRate), outside);
        return isOpen || !part.needsService() ? part : Part.closed(Math.max(0, population - ready), thinkTime, outside);
    }
}
