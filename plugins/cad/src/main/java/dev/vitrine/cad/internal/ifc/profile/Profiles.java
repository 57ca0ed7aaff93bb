package dev.vitrine.cad.internal.ifc.profile;

import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.CycleGuard;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.solid.Arcs;
import dev.vitrine.cad.internal.solid.Fineness;
import dev.vitrine.cad.internal.solid.Polyline;
import dev.vitrine.cad.internal.solid.PolylineBuilder;
import dev.vitrine.cad.internal.solid.Profile;
import dev.vitrine.cad.internal.solid.Region;
import dev.vitrine.cad.internal.solid.Untangling;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads any {@code IfcProfileDef}. Any thread may call. */
public final class Profiles {
    private static final int MOST_PARTS = 1 << 14;
    /** A profile is mostly used again soon or never, so a small table is enough, and memory stays bounded. */
    private static final int RECENT = 1024;

    private record Known(Entity entity, Profile profile) {}

    private final Curves curves;
    private final Fineness fineness;
    private final CycleGuard guard = new CycleGuard();
    private final AtomicReferenceArray<@Nullable Known> recent = new AtomicReferenceArray<>(RECENT);

    /** Makes a reader for the file of some curves. */
    public Profiles(Curves curves) {
        this.curves = curves;
        fineness = curves.fineness();
    }

    /** Returns a profile, in its position. */
    public Profile read(Entity entity) {
        Known known = recent.get(entity.index() % RECENT);
        if (known == null || !known.entity().equals(entity)) {
            known = new Known(entity, guard.visit(entity, () -> make(entity)));
            recent.set(entity.index() % RECENT, known);
        }
        return known.profile();
    }

    private Profile make(Entity entity) {
        return switch (entity.type()) {
            case "IFCARBITRARYCLOSEDPROFILEDEF", "IFCARBITRARYPROFILEDEFWITHVOIDS" ->
                untangled(Region.of(
                        curves.polyline(entity.ref(2)),
                        entity.refs(3).stream().map(curves::polyline).toList()));
            case "IFCARBITRARYOPENPROFILEDEF" -> Profile.of(curves.polyline(entity.ref(2)));
            case "IFCCENTERLINEPROFILEDEF" ->
                untangled(thickened(curves.polyline(entity.ref(2)), Sizes.positive(entity, 3)));
            case "IFCOPENCROSSPROFILEDEF" -> Profile.of(openCross(entity));
            case "IFCDERIVEDPROFILEDEF" -> read(entity.ref(2)).transformed(Axes.operator(entity.ref(3)));
            case "IFCMIRROREDPROFILEDEF" -> read(entity.ref(2)).transformed(new Matrix4d().scaling(-1, 1, 1));
            case "IFCCOMPOSITEPROFILEDEF" -> composite(entity);
            default -> Profile.of(parameterised(entity).transformed(Axes.placement(entity.optionalRef(2))));
        };
    }

    private static Profile untangled(Region region) {
        return new Profile(Untangling.regions(region), List.of());
    }

    private Region parameterised(Entity entity) {
        return switch (entity.type()) {
            case "IFCRECTANGLEPROFILEDEF", "IFCROUNDEDRECTANGLEPROFILEDEF" ->
                Region.of(rectangle(entity, 0, entity.number(5, 0)));
            case "IFCRECTANGLEHOLLOWPROFILEDEF" -> {
                double wall = Sizes.positive(entity, 5);
                boolean hollow = 2 * wall < Math.min(entity.number(3), entity.number(4));
                yield Region.of(
                        rectangle(entity, 0, entity.number(7, 0)),
                        hollow ? List.of(rectangle(entity, wall, entity.number(6, 0))) : List.of());
            }
            case "IFCCIRCLEPROFILEDEF" -> Region.disk(Sizes.positive(entity, 3), 0, fineness);
            case "IFCCIRCLEHOLLOWPROFILEDEF" ->
                Region.disk(Sizes.positive(entity, 3), entity.number(3) - Sizes.positive(entity, 4), fineness);
            case "IFCELLIPSEPROFILEDEF" ->
                Region.of(Arcs.ellipse(Sizes.positive(entity, 3), Sizes.positive(entity, 4), fineness));
            case "IFCTRAPEZIUMPROFILEDEF" -> Region.of(trapezium(entity).polyline(fineness));
            default -> {
                Outline outline = SteelSections.read(entity, curves.radians());
                if (outline == null) {
                    throw entity.error("is no profile with a shape");
                }
                yield Region.of(outline.polyline(fineness));
            }
        };
    }

    private Polyline rectangle(Entity entity, double inset, double radius) {
        return Outline.rectangle(Sizes.positive(entity, 3) - 2 * inset, Sizes.positive(entity, 4) - 2 * inset, radius)
                .polyline(fineness);
    }

    private static Outline trapezium(Entity entity) {
        double bottom = Sizes.positive(entity, 3);
        double top = entity.number(4);
        double y = Sizes.positive(entity, 5) / 2;
        double offset = entity.number(6);
        double left = -(Math.min(0, offset) + Math.max(bottom, offset + top)) / 2;
        return new Outline()
                .to(left, -y)
                .to(left + bottom, -y)
                .to(left + offset + top, y)
                .to(left + offset, y);
    }

    private static Region thickened(Polyline line, double thickness) {
        Polyline left = line.offset(thickness / 2);
        Polyline right = line.offset(-thickness / 2);
        if (line.isClosed()) {
            return line.signedArea() > 0 ? Region.of(right, List.of(left)) : Region.of(left, List.of(right));
        }
        return Region.of(
                new PolylineBuilder(0).append(right).append(left.reversed()).build());
    }

    private Polyline openCross(Entity entity) {
        boolean horizontal = entity.bool(2, true);
        double[] widths = entity.numbers(3);
        double[] slopes = entity.numbers(4);
        if (widths.length != slopes.length) {
            throw entity.error("has " + widths.length + " widths and " + slopes.length + " slopes");
        }
        Vector3d point = entity.isSet(6) ? Axes.point(entity.ref(6)) : new Vector3d();
        var builder = new PolylineBuilder(0).lineTo(point);
        for (int i = 0; i < widths.length; i++) {
            double angle = slopes[i] * curves.radians();
            double length = horizontal ? widths[i] / Math.cos(angle) : widths[i];
            point = new Vector3d(point).add(length * Math.cos(angle), length * Math.sin(angle), 0);
            builder.lineTo(point);
        }
        return builder.build();
    }

    private Profile composite(Entity entity) {
        var regions = new ArrayList<Region>();
        var lines = new ArrayList<Polyline>();
        for (Entity part : entity.refs(2)) {
            Profile profile = read(part);
            regions.addAll(profile.regions());
            lines.addAll(profile.lines());
            if (regions.size() + lines.size() > MOST_PARTS) {
                throw entity.error("has more than " + MOST_PARTS + " parts");
            }
        }
        if (regions.isEmpty() && lines.isEmpty()) {
            throw entity.error("has no parts");
        }
        return new Profile(regions, lines);
    }
}
