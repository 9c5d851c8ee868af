package headroom.parameterize.setup;

import headroom.parameterize.Figures;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * A name or value as the user wrote it.
 *
 * @param where its place, such as {@code study.yaml:9} or {@code --set db.speed=2}
 */
public record Mention(String text, String where) {
    public ModelException error(String message) {
        return new ModelException(where + ": " + message);
    }

    /** The known name that this one means: itself, or else the only one that differs from it in case alone. */
    public Optional<String> among(Collection<String> known) {
        if (known.contains(text)) {
            return Optional.of(text);
        }
        List<String> alike = known.stream().filter(text::equalsIgnoreCase).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** As {@link #among}, but a name that means nothing is an error that lists the known ones. */
    public String resolve(String noun, Collection<String> known) {
        return resolve(noun, "Known", known);
    }

    /** As {@link #resolve(String, Collection)}, with another word in front of the list. */
    public String resolve(String noun, String listed, Collection<String> known) {
        return among(known)
                .orElseThrow(() -> error("no " + noun + " is called \"" + text + "\". "
                        + (known.isEmpty()
                                ? "There are none."
                                : listed + ": " + (known.size() <= 12 ? String.join(", ", known) : Figures.list(known))
                                        + ".")
                        + Names.suggestion(text, known)));
    }
}
