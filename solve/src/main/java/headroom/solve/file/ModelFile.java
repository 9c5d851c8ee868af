package headroom.solve.file;

import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import headroom.solve.model.ResourceManager;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Service;
import java.util.LinkedHashMap;
import java.util.Map;

/** The model file, as docs/model-file.md describes it. What it writes, it reads back as an equal model. */
public final class ModelFile {
    private ModelFile() {}

    /** Tells a model file from a study file. */
    public static boolean isModel(Node root) {
        return root.isMap()
                && root.find("classes").isPresent()
                && root.find("measurements").isEmpty();
    }

    /** The model in the file. Each {@link ModelException} names its line. */
    public static Model read(Node root) {
        return ModelReader.read(root);
    }

    /** The value of a center's {@code cv}, in any file that has it. */
    public static double serviceCv(Node figure) {
        return CenterReader.cv(figure);
    }

    /** The value of {@code think-cv} or {@code arrival-cv}, in any file that has them. */
    public static double pauseCv(Node figure) {
        if (figure.number() > 1) {
            throw figure.error("the cv of think times or arrivals can be from 0 (constant) to 1 (random)."
                    + " For bursts, solve the model at the load of a burst.");
        }
        return figure.number();
    }

    /** The model as YAML, with every number in full. */
    public static String yaml(Model model) {
        return YamlWriter.write(tree(model));
    }

    /** The model in the file's shape, as new ordered maps, lists, strings and numbers. Defaults are left out. */
    public static Map<String, Object> tree(Model model) {
        var classes = new LinkedHashMap<String, Object>();
        model.classes().forEach(customers -> classes.put(customers.name(), tree(customers)));
        var centers = new LinkedHashMap<String, Map<String, Object>>();
        model.centers().forEach(center -> centers.put(center.name(), tree(center)));
        model.span(IoPaths.class).ifPresent(paths -> DiskKeys.write(paths, centers));
        var root = new LinkedHashMap<String, Object>();
        root.put("classes", classes);
        root.put("centers", centers);
        var domains = new LinkedHashMap<String, Object>();
        model.domains().forEach(domain -> {
            Map<String, Object> fields = tree(domain);
            model.span(ResourceManager.class).ifPresent(manager -> fields.put("manager", ManagerKeys.tree(manager)));
            domains.put(domain.name(), fields);
        });
        if (!domains.isEmpty()) {
            root.put("domains", domains);
        }
        var submodels = new LinkedHashMap<String, Object>();
        model.submodels().forEach(submodel -> submodels.put(submodel.name(), SubmodelKeys.written(submodel)));
        if (!submodels.isEmpty()) {
            root.put("submodels", submodels);
        }
        model.span(Contention.class).ifPresent(contention -> ContentionKeys.write(contention, root));
        if (!model.periods().isEmpty()) {
            root.put("periods", model.periods().stream().map(ModelFile::tree).toList());
        }
        return root;
    }

    private static Map<String, Object> tree(CustomerClass customers) {
        var fields = new LinkedHashMap<String, Object>();
        if (customers.intensity() instanceof Intensity.Closed closed) {
            fields.put("population", closed.population());
            putUnlessZero(fields, "think", closed.thinkTime());
        } else if (customers.intensity() instanceof Intensity.Open open) {
            fields.put("rate", open.arrivalRate());
        }
        if (customers.cv() != 1 && (fields.containsKey("rate") || fields.containsKey("think"))) {
            fields.put(fields.containsKey("rate") ? "arrival-cv" : "think-cv", customers.cv());
        }
        if (!customers.mix().isEmpty()) {
            fields.put("mix", customers.mix());
        }
        return fields;
    }

    private static Map<String, Object> tree(Center center) {
        var fields = new LinkedHashMap<String, Object>();
        if (center.service() instanceof Service.Delay) {
            fields.put("kind", "delay");
        }
        fields.put("demand", center.demands());
        if (center.service() instanceof Service.Queueing queueing && queueing.servers() > 1) {
            fields.put("servers", queueing.servers());
        }
        if (center.service() instanceof Service.LoadDependent varying) {
            fields.put("speeds", varying.speeds());
        }
        putServing(fields, center);
        putUnlessZero(fields, "background", center.background());
        putUnlessZero(fields, "steal", center.steal());
        return fields;
    }

    private static void putServing(Map<String, Object> fields, Center center) {
        Map<String, Double> visits = center.visits();
        if (visits.values().stream().anyMatch(count -> count != 1)) {
            fields.put("visits", visits);
        }
        if (center.scheduling() == Scheduling.FCFS) {
            fields.put("scheduling", "fcfs");
        }
        if (!center.serving().cv().isEmpty()
                && (center.scheduling() != Scheduling.FCFS || center.serving().ownTimes())) {
            fields.put("cv", center.serving().cv());
        }
        PreferenceKeys.write(center.preference(), fields);
    }

    private static Map<String, Object> tree(Domain domain) {
        var fields = new LinkedHashMap<String, Object>();
        fields.put("classes", domain.classes());
        if (domain.memory().each() == 0) {
            fields.put("limit", domain.limit());
        }
        if (!domain.priority().isEmpty()) {
            fields.put("priority", domain.priority());
        }
        if (!domain.centers().isEmpty()) {
            fields.put("centers", domain.centers());
        }
        if (domain.pacing()) {
            fields.put("pacing", true);
        }
        MemoryKeys.write(domain.memory(), fields);
        return fields;
    }

    private static Map<String, Object> tree(Period period) {
        var fields = new LinkedHashMap<String, Object>();
        fields.put("seconds", period.seconds());
        fields.put("population", period.populations());
        return fields;
    }

    private static void putUnlessZero(Map<String, Object> fields, String key, double value) {
        if (value != 0) {
            fields.put(key, value);
        }
    }
}
