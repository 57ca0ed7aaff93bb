package dev.vitrine.cad.internal.ifc.alignment;

import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.ifc.curve.Alignment;
import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.curve.Stations;
import dev.vitrine.cad.internal.ifc.profile.Profiles;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.solid.Loft;
import dev.vitrine.cad.internal.solid.Loft.Station;
import dev.vitrine.cad.internal.solid.Morph;
import dev.vitrine.cad.internal.solid.PathSweeps;
import dev.vitrine.cad.internal.solid.Polyline.Node;
import dev.vitrine.cad.internal.solid.Profile;
import dev.vitrine.cad.internal.solid.SolidMesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Reads solids and surfaces whose cross-section changes along an alignment. Any thread may call. */
public final class SectionedShapes {
    /** Takes a profile's x to the left, its y up and its normal ahead. */
    private static final Matrix4dc UPRIGHT = new Matrix4d(0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1);

    private record Section(Entity position, Entity profile) {
        double distance() {
            return position.ref(0).number(0);
        }

        Vector3d offset() {
            return LinearPlacements.offset(position.ref(0));
        }

        /**
         * Returns by how many radians the section is turned from the curve in plan. Exporters give its direction either in the
         * curve's axes or in those around it, and the reading that turns it less is taken.
         */
        double skew(Alignment alignment) {
            if (!position.isSet(2)) {
                return 0;
            }
            Vector3d given = Axes.direction(position.ref(2));
            Matrix4d axes = alignment.axes(distance());
            double relative = Math.atan2(given.y, given.x);
            double absolute = Math.IEEEremainder(relative - Math.atan2(axes.m01(), axes.m00()), 2 * Math.PI);
            return Math.abs(relative) < Math.abs(absolute) ? relative : absolute;
        }
    }

    private final Curves curves;
    private final Profiles profiles;

    /** Makes a reader for the file of some curves and profiles. */
    public SectionedShapes(Curves curves, Profiles profiles) {
        this.curves = curves;
        this.profiles = profiles;
    }

    /** Returns an {@code IfcSectionedSolidHorizontal} or an {@code IfcSectionedSurface}, or null for any other item. */
    public @Nullable SolidMesh read(Entity item) {
        return switch (item.type()) {
            case "IFCSECTIONEDSOLIDHORIZONTAL" -> loft(item, sections(item, item.refs(2), item.refs(1)));
            case "IFCSECTIONEDSURFACE" -> loft(item, sections(item, item.refs(1), item.refs(2)));
            default -> null;
        };
    }

    private static List<Section> sections(Entity item, List<Entity> positions, List<Entity> shapes) {
        if (shapes.size() < 2 || positions.size() != shapes.size()) {
            throw item.error("has " + shapes.size() + " cross-sections and " + positions.size() + " positions");
        }
        return IntStream.range(0, shapes.size())
                .mapToObj(i -> new Section(positions.get(i), shapes.get(i)))
                .sorted(Comparator.comparingDouble(Section::distance))
                .toList();
    }

    private SolidMesh loft(Entity item, List<Section> sections) {
        Alignment alignment = curves.alignment(item.ref(0));
        double[] given = sections.stream().mapToDouble(Section::distance).toArray();
        Domain domain = alignment.curve().domain();
        double[] distances = alignment.distances(
                Math.max(domain.start(), given[0]),
                Math.min(domain.end(), given[given.length - 1]),
                given,
                curves.fineness());
        List<Node> nodes = alignment.polyline(distances).nodes();
        List<Profile> shapes = Morph.matched(sections.stream()
                .map(section -> profiles.read(section.profile()))
                .toList());
        var stations = new ArrayList<Station>(distances.length);
        for (int i = 0; i < distances.length; i++) {
            int at = Math.min(given.length - 2, Stations.before(given, distances[i]));
            double share = given[at + 1] > given[at] ? (distances[i] - given[at]) / (given[at + 1] - given[at]) : 1;
            Node node = nodes.get(i);
            Matrix4d placement = alignment.axes(distances[i], node.arriving());
            Section from = sections.get(at);
            Section to = sections.get(at + 1);
            placement.translate(from.offset().lerp(to.offset(), share));
            if (from.position().isSet(1) && to.position().isSet(1)) {
                Vector3dc ahead = node.arriving();
                double skew = (1 - share) * from.skew(alignment) + share * to.skew(alignment);
                Vector3d up = Axes.direction(from.position().ref(1))
                        .lerp(Axes.direction(to.position().ref(1)), share);
                Vector3d origin = placement.getTranslation(new Vector3d());
                placement
                        .translation(origin)
                        .rotateZ(Math.atan2(ahead.y(), ahead.x()) + skew)
                        .mul(Frame.of(new Vector3d(), up, new Vector3d(1, 0, 0)).matrix());
            }
            placement.mul(UPRIGHT);
            stations.add(PathSweeps.mitred(new Morph(shapes.get(at), shapes.get(at + 1)).at(share), placement, node));
        }
        return Loft.through(stations, false);
    }
}
