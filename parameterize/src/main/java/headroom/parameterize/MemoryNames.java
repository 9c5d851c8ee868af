package headroom.parameterize;

import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Memory;
import headroom.solve.model.Model;
import java.util.List;

/** The centers and classes that a study's or a change's memory names. */
public final class MemoryNames {
    private MemoryNames() {}

    /** The memory with each name as the model spells it. */
    public static Memory resolved(Memory written, Model model, Mention place) {
        List<String> centers = model.centers().stream().map(Center::name).toList();
        List<String> classes = model.classes().stream().map(CustomerClass::name).toList();
        return written.moved(name -> List.of(new Mention(name, place.where()).resolve("center", centers)))
                .renamed(name -> List.of(new Mention(name, place.where()).resolve("class", classes)));
    }
}
