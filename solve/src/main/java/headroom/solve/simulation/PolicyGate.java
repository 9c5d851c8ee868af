package headroom.solve.simulation;

import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A gate that a policy works, and that holds it to the rules. Time spent swapping in counts as waiting. */
final class PolicyGate extends Gate implements AdmissionPolicy.Control {
    private final Plan plan;
    private final Domain domain;
    private final Clock clock;
    private final Subsystem subsystem;
    private final AdmissionPolicy policy;
    private final List<Ticket> queue = new ArrayList<>();
    private final List<Ticket> holders = new ArrayList<>();
    /** By center, the busy seconds that the subsystem has forgotten. */
    private final double[] busyEarlier;

    /** The time of the first tick; infinite for none. */
    private final double phase;

    private boolean ticking;
    private int leaving;
    private int swappingIn;

    /** As an event, it is the start of a stay. */
    private final class Ticket extends Event implements AdmissionPolicy.Job {
        final Request request;
        final String className;
        Runnable resume;
        boolean running;
        boolean swapped;
        double started;
        double earlier;

        Ticket(Request request) {
            this.request = request;
            className = plan.model.classes().get(request.kind.owner()).name();
            resume = request::proceed;
        }

        @Override
        void occur() {
            swappingIn--;
            start();
            decide();
        }

        void start() {
            addWaiting(request, -1);
            running = true;
            started = clock.now();
            resume.run();
        }

        @Override
        public String className() {
            return className;
        }

        @Override
        public double service() {
            return earlier + stay();
        }

        @Override
        public double stay() {
            return running ? clock.now() - started : 0;
        }
    }

    PolicyGate(Plan plan, Domain domain, Clock clock, Subsystem subsystem, AdmissionPolicy given) {
        super(plan, domain, clock);
        this.plan = plan;
        this.domain = domain;
        this.clock = clock;
        this.subsystem = subsystem;
        busyEarlier = new double[plan.model.centers().size()];
        policy = given.start(this::busySeconds);
        if (!(policy.tickSeconds() > 0 && policy.swapSeconds() >= 0 && Double.isFinite(policy.swapSeconds()))) {
            throw broken("needs a time between ticks above 0, and a finite swap time of 0 or more");
        }
        phase = Double.isFinite(policy.tickSeconds())
                ? clock.firstGap(policy.tickSeconds(), 0)
                : Double.POSITIVE_INFINITY;
    }

    /** The clock rests while nobody is there to decide about, or a light load would be nearly all ticks. */
    private final class Tick extends Event {
        @Override
        void occur() {
            ticking = !holders.isEmpty() || !queue.isEmpty();
            if (ticking) {
                clock.after(policy.tickSeconds(), this);
                decide();
            }
        }
    }

    /** A job must have one leg to be taken out of, and nothing else may decide its admission or its swapping. */
    static void check(Model model) {
        if (model.domains().size() != 1
                || !model.domains().get(0).leavesAllToAPolicy()
                || model.span(Contention.class).isPresent()) {
            throw new ModelException(
                    "a policy needs a model without locks or aborts, and with exactly one domain, which has"
                            + " no centers, priority, pacing or swapping of its own.");
        }
    }

    private double busySeconds(String center) {
        List<String> names = plan.model.centers().stream().map(Center::name).toList();
        int k = names.indexOf(center);
        if (k < 0) {
            throw broken("asked for the center " + Names.quoted(center) + ", which the model does not have");
        }
        return busyEarlier[k] + subsystem.busySeconds(k);
    }

    @Override
    void restart() {
        super.restart();
        Arrays.setAll(busyEarlier, k -> busyEarlier[k] + subsystem.busySeconds(k));
    }

    @Override
    int inService() {
        return holders.size() - swappingIn;
    }

    @Override
    boolean enter(Request request) {
        addWaiting(request, 1);
        queue.add(new Ticket(request));
        if (!ticking && Double.isFinite(phase)) {
            ticking = true;
            double late = (clock.now() - phase) % policy.tickSeconds();
            clock.after(late < 0 ? -late : policy.tickSeconds() - late, new Tick());
        }
        decide();
        return false;
    }

    @Override
    void leave(Request request) {
        release(request);
        decide();
    }

    @Override
    public double now() {
        return clock.now();
    }

    @Override
    public int freePlaces() {
        return domain.limit() - holders.size();
    }

    @Override
    public List<AdmissionPolicy.Job> resident() {
        return copy(holders);
    }

    @Override
    public List<AdmissionPolicy.Job> waiting() {
        return copy(queue);
    }

    @Override
    public boolean isSwappingOut() {
        return leaving > 0;
    }

    @Override
    public void admit(AdmissionPolicy.Job job) {
        if (!(job instanceof Ticket ticket) || !queue.remove(ticket)) {
            throw broken("admitted a job that was not waiting");
        }
        if (freePlaces() == 0) {
            throw broken("admitted a job beyond the limit of " + domain.limit() + ". Check freePlaces() first");
        }
        holders.add(ticket);
        addAdmitted(ticket.request, 1);
        if (ticket.swapped) {
            swappingIn++;
            clock.after(policy.swapSeconds(), ticket);
        } else {
            ticket.start();
        }
    }

    @Override
    public void swapOut(AdmissionPolicy.Job job) {
        if (!(job instanceof Ticket ticket) || !holders.contains(ticket) || ticket.stay() == 0) {
            throw broken("swapped out a job that was not running. Check that its stay() is above 0");
        }
        ticket.earlier = ticket.service();
        ticket.running = false;
        leaving++;
        subsystem.suspend(ticket.request, ticket.request.kind.legs().findFirst().orElseThrow(), resume -> {
            release(ticket.request);
            ticket.resume = resume;
            ticket.swapped = true;
            addWaiting(ticket.request, 1);
            queue.add(ticket);
            decide();
        });
    }

    private static List<AdmissionPolicy.Job> copy(List<Ticket> tickets) {
        return tickets.isEmpty() ? List.of() : new ArrayList<>(tickets);
    }

    private void release(Request request) {
        int place = 0;
        while (!holders.get(place).request.equals(request)) {
            place++;
        }
        leaving -= holders.remove(place).running ? 0 : 1;
        addAdmitted(request, -1);
    }

    private void decide() {
        // A policy looks through the jobs, so a long queue must bring the limit of effort nearer.
        clock.effort.spend(queue.size() / 4);
        policy.decide(this);
        if (holders.isEmpty() && !queue.isEmpty() && Double.isInfinite(policy.tickSeconds())) {
            throw broken("left it empty while jobs wait, and has no tick at which to admit them");
        }
    }

    private ModelException broken(String rule) {
        return new ModelException("the policy of the domain " + Names.quoted(domain.name()) + " " + rule + ".");
    }
}
