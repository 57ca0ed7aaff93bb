package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Finish;
import dev.vitrine.asset.internal.print.parts.Palette;
import dev.vitrine.asset.internal.print.parts.Surface;
import dev.vitrine.asset.internal.print.parts.SurfaceSplitter;
import dev.vitrine.asset.internal.print.parts.Values;
import java.util.List;
import java.util.function.IntFunction;

/** Makes the surfaces of an object's triangles and beams, in their own properties or in a slicer's filaments. */
final class MeshSurfaces {
    private final ObjectResource object;
    private final MeshResource mesh;
    private final Surface.FormerMaterial former;
    private final Context context;

    /** What all the meshes of a file share. */
    record Context(ModelBuilder model, Palette palette, Filaments filaments, FormerMaterials former, Faults faults) {}

    MeshSurfaces(ObjectResource object, MeshResource mesh, Context context) {
        this.object = object;
        this.mesh = mesh;
        this.context = context;
        former = context.former.of(object, mesh);
    }

    /** Returns the surfaces of the triangles from {@code from} to just before {@code to}. */
    List<Surface> triangles(int from, int to, int extruder) {
        int[] valid = mesh.vertices.validTriangles(mesh.corners, from, to, counting(Fault.BAD_TRIANGLE));
        return split(
                mesh.vertices.mesh(mesh.corners, valid),
                triangle -> mesh.property(valid[triangle]),
                triangle -> mesh.paint(valid[triangle]),
                extruder);
    }

    List<Surface> beams(int extruder) {
        BeamLattice lattice = mesh.lattice;
        if (lattice == null) {
            return List.of();
        } else if (lattice.clipped) {
            counting(Fault.CLIPPING).run();
        }
        var beams = new LatticeMesh(lattice, mesh.vertices, object.property, context.model, counting(Fault.BAD_BEAM));
        return split(beams.mesh(), beams.properties()::get, triangle -> "", extruder);
    }

    private List<Surface> split(
            MeshData shape, IntFunction<PropertyRef> properties, IntFunction<String> paint, int extruder) {
        context.model.progress(ImportMonitor.PARSED);
        var surfaces = new SurfaceSplitter(shape);
        PropertyGroups groups = object.part.properties;
        PropertyRef defaults = PropertyRef.NONE.or(object.property);
        Property own = groups.get(defaults.group(), defaults.first());
        boolean colored = own != null && own.layers().stream().allMatch(layer -> layer.picture() == null);
        var atlas = new LayerAtlas(own != null && colored ? own.tint() : Palette.GREY);
        var finishes = new TriangleFinishes(surfaces, groups, context.palette, atlas);
        Runnable onMissing = counting(Fault.MISSING_PROPERTY);
        for (int triangle = 0; triangle < shape.indices.length / 3; triangle++) {
            String code = paint.apply(triangle);
            if (!code.isEmpty() && addPainted(surfaces, triangle, code, extruder)) {
                continue;
            }
            PropertyRef reference = properties.apply(triangle).or(object.property);
            if (reference.group() != Values.ABSENT) {
                if (finishes.add(triangle, reference)) {
                    continue;
                }
                onMissing.run();
            }
            Finish filament = context.filaments.finish(extruder);
            surfaces.add(triangle, filament, filament, filament);
        }
        atlas.bake(surfaces, context.palette, context.model, counting(Fault.BLURRED));
        return surfaces.build(former, context.model);
    }

    private boolean addPainted(SurfaceSplitter surfaces, int triangle, String code, int extruder) {
        List<PaintedTriangle.Piece> pieces = PaintedTriangle.pieces(code);
        if (pieces.isEmpty()) {
            counting(Fault.BAD_PAINT).run();
        }
        for (PaintedTriangle.Piece piece : pieces) {
            Finish finish = context.filaments.finish(piece.extruder() > 0 ? piece.extruder() : extruder);
            if (pieces.size() == 1) {
                surfaces.add(triangle, finish, finish, finish);
            } else {
                surfaces.addPiece(triangle, piece.corners(), finish);
            }
        }
        return !pieces.isEmpty();
    }

    private Runnable counting(Fault fault) {
        String place = "in " + object.label();
        return () -> context.faults.add(fault, place);
    }
}
