package headroom.solve.model.work;

import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import java.util.List;

/** A model's window with pacing, and the class that sends through it. */
public record PacedPath(Domain domain, CustomerClass source) {
    private static final int WIDEST = 100;

    /** For a model that has a window. Refuses one that is more than a single source and its path. */
    public static PacedPath of(Model model) {
        Domain domain =
                model.domains().stream().filter(Domain::pacing).findAny().orElseThrow();
        if (model.domains().size() > 1 || !model.periods().isEmpty()) {
            throw refusal(domain, "cannot stand beside other domains or periods");
        }
        if (!domain.centers().isEmpty() || domain.memory().hasOverhead()) {
            throw refusal(domain, "covers the whole path and is no memory. Remove its centers, swapping and paging");
        }
        if (domain.limit() > WIDEST) {
            throw refusal(domain, "takes a window of up to " + WIDEST + ". Lower its limit");
        }
        CustomerClass source = model.classes().stream()
                .filter(one -> domain.classes().equals(List.of(one.name())))
                .filter(one ->
                        one.intensity() instanceof Intensity.Open && one.mix().isEmpty() && !one.isPaced())
                .findAny()
                .orElseThrow(() -> refusal(domain, "needs exactly one class, with a rate and no mix or arrival-cv"));

        return new PacedPath(domain, source);
    }

    /** What the source sends a second while it has credit. */
    public double rate() {
        return ((Intensity.Open) source.intensity()).arrivalRate();
    }

    public ModelException refusal(String why) {
        return refusal(domain, why);
    }

    private static ModelException refusal(Domain domain, String why) {
        return new ModelException("the domain " + Names.quoted(domain.name()) + ", which has pacing, " + why + ".");
    }
}
