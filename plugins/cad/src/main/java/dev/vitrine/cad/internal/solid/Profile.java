package dev.vitrine.cad.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** A cross-section in the xy plane. Its regions sweep out solids, and its lines sweep out surfaces. */
public final class Profile {
    private final List<Region> regions;
    private final List<Polyline> lines;
    private volatile @Nullable SolidMesh face;

    /** Makes one of regions and lines. */
    public Profile(List<Region> regions, List<Polyline> lines) {
        this.regions = regions;
        this.lines = lines;
    }

    /** Returns the profile of one region. */
    public static Profile of(Region region) {
        return new Profile(List.of(region), List.of());
    }

    /** Returns the profile of one line. */
    public static Profile of(Polyline line) {
        return new Profile(List.of(), List.of(line));
    }

    /** Returns the parts that have an area. */
    public List<Region> regions() {
        return regions;
    }

    /** Returns the parts that have none. */
    public List<Polyline> lines() {
        return lines;
    }

    /** Returns the rings of all regions, and then the lines. */
    public List<Polyline> curves() {
        var curves = new ArrayList<Polyline>();
        regions.forEach(region -> curves.addAll(region.rings()));
        curves.addAll(lines);
        return curves;
    }

    /** Returns a profile of the same parts whose {@link #curves} are others. */
    public Profile withCurves(List<Polyline> curves) {
        var others = new ArrayList<Region>();
        int at = 0;
        for (Region region : regions) {
            others.add(new Region(curves.subList(at, at + region.rings().size())));
            at += region.rings().size();
        }
        return new Profile(others, curves.subList(at, curves.size()));
    }

    /** Returns the profile under an affine map of the plane. */
    public Profile transformed(Matrix4dc matrix) {
        return new Profile(
                regions.stream().map(region -> region.transformed(matrix)).toList(),
                lines.stream().map(line -> line.transformed(matrix)).toList());
    }

    /** Returns the regions as triangles that face +z. Any thread may call. */
    public SolidMesh face() {
        SolidMesh known = face;
        if (known == null) {
            var builder = new SolidMeshBuilder();
            for (Region region : regions) {
                builder.polygon(region.rings().stream().map(Polyline::ring).toList(), SolidMesh.NO_STYLE);
            }
            known = builder.build();
            face = known;
        }
        return known;
    }
}
