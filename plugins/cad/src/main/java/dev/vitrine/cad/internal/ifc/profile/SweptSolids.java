package dev.vitrine.cad.internal.ifc.profile;

import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.solid.Loft;
import dev.vitrine.cad.internal.solid.Loft.Station;
import dev.vitrine.cad.internal.solid.Morph;
import dev.vitrine.cad.internal.solid.Profile;
import dev.vitrine.cad.internal.solid.SolidMesh;
import dev.vitrine.cad.internal.solid.Sweeps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads the solids and surfaces that a profile sweeps out. Any thread may call. */
public final class SweptSolids {
    private final Curves curves;
    private final Profiles profiles;
    private final DirectrixSweeps directrixSweeps;

    /** Makes a reader for the file of some curves and profiles, with what reads any {@code IfcSurface}. */
    public SweptSolids(Curves curves, Profiles profiles, Function<Entity, Surface> surfaces) {
        this.curves = curves;
        this.profiles = profiles;
        directrixSweeps = new DirectrixSweeps(curves, surfaces);
    }

    /** Returns an item in its position, or null if it is of another kind. */
    public @Nullable SolidMesh read(Entity item) {
        return switch (item.type()) {
            case "IFCEXTRUDEDAREASOLID", "IFCEXTRUDEDAREASOLIDTAPERED", "IFCSURFACEOFLINEAREXTRUSION" ->
                placed(item, extruded(item));
            case "IFCREVOLVEDAREASOLID", "IFCREVOLVEDAREASOLIDTAPERED" ->
                placed(item, revolved(item, item.number(3) * curves.radians()));
            case "IFCSURFACEOFREVOLUTION" -> placed(item, revolved(item, 2 * Math.PI));
            case "IFCSURFACECURVESWEPTAREASOLID" -> placed(item, directrixSweeps.onSurface(item, profile(item)));
            case "IFCFIXEDREFERENCESWEPTAREASOLID", "IFCDIRECTRIXDERIVEDREFERENCESWEPTAREASOLID" ->
                placed(item, directrixSweeps.withReference(item, profile(item)));
            case "IFCSWEPTDISKSOLID", "IFCSWEPTDISKSOLIDPOLYGONAL" -> directrixSweeps.disk(item);
            case "IFCSECTIONEDSPINE" -> spine(item);
            default -> null;
        };
    }

    private static SolidMesh placed(Entity item, SolidMesh mesh) {
        return item.isSet(1) ? mesh.transformed(Axes.placement(item.ref(1))) : mesh;
    }

    /** A swept surface takes only the curves of its profile. */
    private Profile profile(Entity item) {
        Profile profile = profiles.read(item.ref(0));
        return item.type().startsWith("IFCSURFACEOF") ? new Profile(List.of(), profile.curves()) : profile;
    }

    private SolidMesh extruded(Entity item) {
        Profile start = profile(item);
        return Sweeps.extrude(
                start,
                item.isSet(4) ? profiles.read(item.ref(4)) : start,
                Axes.direction(item.ref(2)).mul(item.number(3)));
    }

    private SolidMesh revolved(Entity item, double angle) {
        Profile start = profile(item);
        Matrix4d axis = Axes.placement(item.ref(2));
        return Sweeps.revolve(
                start,
                item.isSet(4) ? profiles.read(item.ref(4)) : start,
                axis.getTranslation(new Vector3d()),
                axis.getColumn(2, new Vector3d()),
                angle,
                curves.fineness());
    }

    /** The cross-sections are joined by straight lines. */
    private SolidMesh spine(Entity item) {
        List<Entity> positions = item.refs(2);
        List<Entity> sections = item.refs(1);
        if (sections.size() < 2 || positions.size() != sections.size()) {
            throw item.error("has " + sections.size() + " cross-sections and " + positions.size() + " positions");
        }
        List<Profile> matched =
                Morph.matched(sections.stream().map(profiles::read).toList());
        var stations = new ArrayList<Station>();
        for (int i = 0; i < matched.size(); i++) {
            Matrix4d placement = Axes.placement(positions.get(i));
            stations.add(new Station(matched.get(i), placement, placement.getColumn(2, new Vector3d())));
        }
        return Loft.through(stations, false);
    }
}
