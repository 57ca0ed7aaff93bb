package dev.vitrine.cad.internal.ifc.item;

import dev.vitrine.cad.internal.ifc.alignment.SectionedShapes;
import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.profile.Profiles;
import dev.vitrine.cad.internal.ifc.profile.SweptSolids;
import dev.vitrine.cad.internal.ifc.style.Styles;
import dev.vitrine.cad.internal.part21.CycleGuard;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.cad.internal.solid.SolidMesh;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Meshes any representation item but a mapped one. Any thread may call. */
public final class Items {
    static final Failures.Kind FACE =
            new Failures.Kind("face cannot be meshed and is left out", "faces cannot be meshed and are left out");

    /** Points, curves, text, lights and bounding boxes. */
    private static final Pattern NO_SURFACE = Pattern.compile(
            "IFC(\\w*(CURVE|CURVE[23]D|CURVESET|CURVEWITHKNOTS|LINE|SPIRAL|POINT|POINTLIST[23]D|EDGE|LOOP"
                    + "|SEGMENT|SEGMENT2D|OCCURRENCE|DIMENSION|SYMBOL|CALLOUT)|(POINT|TEXT|LIGHTSOURCE|AXIS[12]|PLANAR|OFFSETCURVE|COMPOSITECURVE|FILLAREASTYLE)\\w*"
                    + "|CIRCLE|ELLIPSE|CLOTHOID|PATH|VERTEX|VECTOR|DIRECTION|BOUNDINGBOX|STYLEDITEM)");

    private final Map<String, Boolean> surfaceless = new ConcurrentHashMap<>();
    private final CycleGuard guard = new CycleGuard();
    private final Styles styles;
    private final FaceSets faceSets;
    private final Shells shells;
    private final BoundedSurfaces surfaces;
    private final SweptSolids sweeps;
    private final SectionedShapes sections;
    private final CsgTrees csg;

    /** Makes the reader of one file. */
    public Items(Part21File file, Curves curves, Styles styles, Failures failures) {
        this.styles = styles;
        var profiles = new Profiles(curves);
        var exactSurfaces = new Surfaces(curves);
        var advancedFaces = new AdvancedFaces(curves, exactSurfaces, styles, failures);
        faceSets = new FaceSets(file, styles, failures);
        shells = new Shells(advancedFaces, styles, failures);
        surfaces = new BoundedSurfaces(curves, exactSurfaces, advancedFaces);
        sweeps = new SweptSolids(curves, profiles, exactSurfaces::read);
        sections = new SectionedShapes(curves, profiles);
        csg = new CsgTrees(this::unstyled, curves, failures);
    }

    /** Returns an item's triangles with the tags of their styles; none for a point, a curve, a text or the like. */
    public SolidMesh mesh(Entity item) {
        SolidMesh mesh = unstyled(item);
        int style = mesh.isEmpty() ? Styles.NONE : styleOf(item);
        return style == Styles.NONE ? mesh : mesh.styled(style);
    }

    /** Returns a body without what the cutters take from it. One that fails, or that leaves nothing, is counted for the owner. */
    public SolidMesh cut(Entity owner, SolidMesh body, List<SolidMesh> cutters) {
        return csg.difference(owner, body, cutters);
    }

    /** A Boolean result with no style has that of its first operand. */
    private int styleOf(Entity item) {
        var seen = new HashSet<Entity>();
        for (Entity next = item; next != null && seen.add(next); next = CsgTrees.firstOperand(next)) {
            int style = styles.ofItem(next);
            if (style != Styles.NONE) {
                return style;
            }
        }
        return Styles.NONE;
    }

    private SolidMesh unstyled(Entity item) {
        if (surfaceless.computeIfAbsent(item.type(), NO_SURFACE.asMatchPredicate()::test)) {
            return SolidMesh.EMPTY;
        }
        SolidMesh mesh = guard.visit(item, () -> surfaces(item));
        if (mesh.isEmpty() && !item.is("IFCGEOMETRICSET")) {
            throw item.error("has no face with an area");
        }
        return mesh;
    }

    private SolidMesh surfaces(Entity item) {
        return switch (item.type()) {
            case "IFCTRIANGULATEDFACESET", "IFCTRIANGULATEDIRREGULARNETWORK" -> faceSets.triangulated(item);
            case "IFCPOLYGONALFACESET" -> faceSets.polygonal(item);
            case "IFCFACETEDBREP", "IFCFACETEDBREPWITHVOIDS", "IFCADVANCEDBREP", "IFCADVANCEDBREPWITHVOIDS" ->
                shells.solid(item);
            case "IFCSHELLBASEDSURFACEMODEL", "IFCFACEBASEDSURFACEMODEL" ->
                SolidMesh.join(
                        item.refs(0).stream().distinct().map(shells::shell).toList());
            case "IFCCLOSEDSHELL", "IFCOPENSHELL", "IFCCONNECTEDFACESET" -> shells.shell(item);
            case "IFCFACE", "IFCFACESURFACE", "IFCADVANCEDFACE" -> shells.faces(List.of(item));
            case "IFCGEOMETRICSET" ->
                SolidMesh.join(item.refs(0).stream()
                        .distinct()
                        .filter(member -> !member.is("IFCGEOMETRICSET"))
                        .map(this::mesh)
                        .toList());
            case "IFCANNOTATIONSURFACE" -> mesh(item.ref(0));
            default -> modelled(item);
        };
    }

    private SolidMesh modelled(Entity item) {
        SolidMesh mesh = sweeps.read(item);
        mesh = mesh != null ? mesh : csg.read(item);
        mesh = mesh != null ? mesh : sections.read(item);
        mesh = mesh != null ? mesh : surfaces.read(item);
        if (mesh == null) {
            throw item.error("is no bounded shape of a kind that is read");
        }
        return mesh;
    }
}
