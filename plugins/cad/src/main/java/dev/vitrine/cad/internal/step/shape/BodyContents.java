package dev.vitrine.cad.internal.step.shape;

import dev.vitrine.cad.internal.brep.Shell;
import dev.vitrine.cad.internal.part21.CycleGuard;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The faces and curves that an item of a shape representation is made of, found without reading their geometry. */
final class BodyContents {
    private static final List<String> SOLIDS = List.of("BREP_WITH_VOIDS", "MANIFOLD_SOLID_BREP", "FACETED_BREP");
    private static final List<String> SHELLS =
            List.of("CLOSED_SHELL", "OPEN_SHELL", "CONNECTED_FACE_SET", "CONNECTED_FACE_SUB_SET");

    /** What merely lists other items, in its second attribute. */
    private static final Set<String> SETS = Set.of(
            "SHELL_BASED_SURFACE_MODEL",
            "FACE_BASED_SURFACE_MODEL",
            "GEOMETRIC_SET",
            "GEOMETRIC_CURVE_SET",
            "EDGE_BASED_WIREFRAME_MODEL",
            "SHELL_BASED_WIREFRAME_MODEL",
            "CONNECTED_EDGE_SET",
            "WIRE_SHELL",
            "EDGE_LOOP",
            "PATH",
            "TESSELLATED_SOLID",
            "TESSELLATED_SHELL",
            "TESSELLATED_WIRE",
            "TESSELLATED_GEOMETRIC_SET");

    /** What has no extent or no end, or is no shape at all. */
    private static final Pattern NOTHING_TO_SHOW = Pattern.compile(
            "PLACEMENT|POINT|VERTEX|DIRECTION|VECTOR|OPERATOR|STYLED_ITEM|ANNOTATION|DRAUGHTING|CAMERA|CALLOUT|TEXT|SYMBOL|COORDINATES_LIST"
                    + "|^(\\w+_)?REPRESENTATION_ITEM$|MEASURE|^(LINE|PLANE|(CYLINDRICAL|CONICAL)_SURFACE|HYPERBOLA|PARABOLA)$");

    /**
     * Faces that belong together.
     *
     * @param faces for each, its entity and then those that it is part of
     * @param reversed whether the file turns them all over
     */
    record FaceSet(List<List<Entity>> faces, Shell.Kind kind, boolean reversed) {}

    final List<FaceSet> shells = new ArrayList<>();
    final List<List<Entity>> wires = new ArrayList<>();
    final List<List<Entity>> tessellations = new ArrayList<>();
    boolean isSolid;

    private final Failures failures;
    private final Set<Entity> seen = new HashSet<>();
    private final CycleGuard guard = new CycleGuard();

    BodyContents(Entity item, Failures failures) {
        this.failures = failures;
        add(item, List.of());
    }

    static boolean showsNothing(Entity item) {
        return NOTHING_TO_SHOW.matcher(item.type()).find();
    }

    private static List<Entity> within(Entity item, List<Entity> owners) {
        List<Entity> path = new ArrayList<>(owners.size() + 1);
        path.add(item);
        path.addAll(owners);
        return path;
    }

    private void add(Entity item, List<Entity> owners) {
        if (seen.add(item) && !showsNothing(item)) {
            failures.run(Problems.SHAPE, item, () -> guard.visit(item, () -> sort(item, within(item, owners))));
        }
    }

    private Entity sort(Entity item, List<Entity> path) {
        String solid = Attributes.typeAmong(item, SOLIDS);
        if (!solid.isEmpty()) {
            addShell(Attributes.of(item, "MANIFOLD_SOLID_BREP", 1).ref(0), path, Shell.Kind.OUTER, false);
            isSolid = true;
            if (solid.equals("BREP_WITH_VOIDS")) {
                Attributes.of(item, solid, 2).refs(0).forEach(cavity -> addShell(cavity, path, Shell.Kind.VOID, false));
            }
        } else if (item.is("ORIENTED_CLOSED_SHELL")
                || item.is("ORIENTED_OPEN_SHELL")
                || !Attributes.typeAmong(item, SHELLS).isEmpty()) {
            addShell(
                    item,
                    path.subList(1, path.size()),
                    item.type().contains("CLOSED") ? Shell.Kind.OUTER : Shell.Kind.OPEN,
                    false);
        } else if (SETS.contains(item.type())) {
            isSolid |= item.is("TESSELLATED_SOLID");
            boolean ofFaces = item.is("TESSELLATED_SOLID") || item.is("TESSELLATED_SHELL");
            Attributes.members(item, item.list(1), failures).stream()
                    .filter(member -> !(ofFaces && Tessellations.isCurve(member)))
                    .forEach(member -> add(member, path));
        } else if (Tessellations.isSurface(item) || Tessellations.isCurve(item)) {
            tessellations.add(path);
        } else if (Surfaces.isBounded(item)
                || Stream.of("ADVANCED_FACE", "FACE_SURFACE", "ORIENTED_FACE").anyMatch(item::is)) {
            shells.add(new FaceSet(List.of(path), Shell.Kind.OPEN, false));
        } else if (Curves.isBounded(item) || item.is("ORIENTED_EDGE")) {
            wires.add(path);
        } else {
            throw item.error("is a kind of shape that is not read");
        }
        return item;
    }

    private FaceSet addShell(Entity shell, List<Entity> owners, Shell.Kind kind, boolean reversed) {
        List<Entity> path = within(shell, owners);
        if (shell.type().startsWith("ORIENTED_")) {
            Entity element = shell.ref(2);
            return guard.visit(element, () -> addShell(element, path, kind, reversed == shell.bool(3, true)));
        }
        if (Attributes.typeAmong(shell, SHELLS).isEmpty()) {
            throw shell.error("is no shell");
        }
        List<Entity> faces = Attributes.members(
                shell, Attributes.of(shell, "CONNECTED_FACE_SET", 1).list(0), failures);
        var set = new FaceSet(faces.stream().map(face -> within(face, path)).toList(), kind, reversed);
        shells.add(set);
        return set;
    }
}
