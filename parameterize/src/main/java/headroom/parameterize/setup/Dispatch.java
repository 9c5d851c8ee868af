package headroom.parameterize.setup;

import headroom.solve.file.PreferenceKeys;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.ModelException;
import headroom.solve.model.Preference;
import java.util.List;

/**
 * How a study says that a center shares its servers.
 *
 * @param preference with the names of classes as they were written
 * @param place where it was stated
 * @param efficiency what each server does when all are busy, as a share of what one does alone
 */
public record Dispatch(Preference preference, Mention place, double efficiency) {
    /** With names as the classes spell them. One that fits no class is refused at this place. */
    public static Preference resolved(Preference stated, List<CustomerClass> classes, Mention place) {
        List<String> known = classes.stream().map(CustomerClass::name).toList();
        Preference spelled;
        try {
            spelled = stated.renamed(
                    name -> new Mention(name, place.where()).among(known).orElse(name));
        } catch (ModelException listedTwice) {
            throw place.error(String.valueOf(listedTwice.getMessage()));
        }
        PreferenceKeys.fault(spelled, classes).ifPresent(cause -> {
            throw place.error(cause);
        });
        return spelled;
    }
}
