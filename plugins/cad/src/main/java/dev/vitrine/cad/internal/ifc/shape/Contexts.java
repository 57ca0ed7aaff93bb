package dev.vitrine.cad.internal.ifc.shape;

import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Part21File;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Tells the representations of the 3D model from those of plans and other drawings. */
final class Contexts {
    private static final Set<String> MODEL_TYPES = Set.of("model", "design", "model view", "detail view");
    private static final int MOST_LEVELS = 8;
    private static final Failures.Kind UNREADABLE = new Failures.Kind(
            "representation context cannot be read and is ignored",
            "representation contexts cannot be read and are ignored");

    private final Set<Entity> model = new HashSet<>();
    private final Matrix4d world = new Matrix4d();
    private final boolean takesAll;

    Contexts(Part21File file, Failures failures) {
        for (Entity context :
                file.ofType("IFCGEOMETRICREPRESENTATIONCONTEXT", "IFCGEOMETRICREPRESENTATIONSUBCONTEXT")) {
            failures.run(UNREADABLE, context, () -> add(context));
        }
        takesAll = file.ofType("IFCSHAPEREPRESENTATION", "IFCTOPOLOGYREPRESENTATION").stream()
                .noneMatch(representation ->
                        model.contains(failures.attempt(UNREADABLE, representation, () -> representation.findRef(0))));
    }

    private void add(Entity context) {
        Entity top = context;
        for (int level = 0; level < MOST_LEVELS && top.is("IFCGEOMETRICREPRESENTATIONSUBCONTEXT"); level++) {
            top = top.ref(6);
        }
        if (MODEL_TYPES.contains(top.text(1).toLowerCase(Locale.ROOT)) && model.add(context) && model.size() == 1) {
            world.set(Axes.placement(top.optionalRef(4)));
        }
    }

    /** Returns the placement of the project's own coordinates, in the file's unit. */
    Matrix4dc world() {
        return world;
    }

    /** Returns a product's representations that belong to the model. In a file where none does, all do. */
    List<Entity> representations(Entity product) {
        Entity shape = product.optionalRef(6);
        return shape == null
                ? List.of()
                : shape.refs(2).stream()
                        .distinct()
                        .filter(each -> takesAll || model.contains(each.findRef(0)))
                        .toList();
    }
}
