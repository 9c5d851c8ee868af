package headroom.solve.file;

import headroom.solve.model.Submodel;
import java.util.LinkedHashMap;
import java.util.List;

/** A submodel in a model file: the list of its members, or that list beside a method. */
final class SubmodelKeys {
    private SubmodelKeys() {}

    static Submodel read(String name, Node node) {
        if (!node.isMap()) {
            return new Submodel(name, names(node));
        }
        node.only("members", "method");
        return new Submodel(
                name,
                names(node.get("members")),
                node.find("method").map(Node::text).orElse(""));
    }

    static Object written(Submodel submodel) {
        var keys = new LinkedHashMap<String, Object>();
        keys.put("members", submodel.members());
        keys.put("method", submodel.method());
        return submodel.hasMethod() ? keys : submodel.members();
    }

    private static List<String> names(Node list) {
        return list.items().stream().map(Node::text).toList();
    }
}
