package dev.vitrine.asset.internal.assimp.fbx;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.assimp.source.Omissions;
import dev.vitrine.asset.internal.assimp.source.PreparedFile;
import dev.vitrine.asset.internal.assimp.source.SurveyPoints;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Prepares an FBX file for Assimp. */
public final class FbxFile {
    private static final double METERS_PER_CENTIMETER = 0.01;
    private static final Set<String> SCENE_FACTS =
            Set.of("Title", "Subject", "Author", "Keywords", "Revision", "Comment");

    private FbxFile() {}

    public static void prepare(PreparedFile file, MemoryBudget budget) {
        FbxSyntax syntax;
        if (FileBytes.latin1(file.content, 0, 32).startsWith(FbxBinary.MAGIC)) {
            var binary = new FbxBinary(file.content);
            budget.reserveScratch(binary.arrayBytes());
            syntax = binary;
        } else {
            syntax = new FbxText(file.content);
        }
        var objects = new FbxObjects(syntax.root());
        readFacts(syntax.root(), file);
        syntax.root()
                .child("GlobalSettings")
                .ifPresent(settings -> standUpright(new FbxProperties(settings, null), file));
        FbxNodes.read(objects, file);
        FbxShapes.read(objects, file);
        objects.all("Material").forEach(material -> stateOpacity(material, objects.properties(material)));
        objects.all("Geometry").forEach(geometry -> countOmissions(geometry, file.omissions));
        file.omissions.add("Vertex caches are left out", countDeformers(objects, "VertexCacheDeformer"));
        // A skin's matrices would have to move with its mesh.
        if (countDeformers(objects, "Cluster") == 0) {
            objects.all("Geometry").forEach(geometry -> moveToZero(geometry, file));
        }
        file.content = syntax.toBytes();
    }

    private static long countDeformers(FbxObjects objects, String kind) {
        return objects.all("Deformer").stream()
                .filter(deformer -> FbxObjects.kind(deformer).equals(kind))
                .count();
    }

    private static void readFacts(FbxRecord root, PreparedFile file) {
        root.child("GlobalSettings")
                .ifPresent(settings -> file.metersPerUnit =
                        new FbxProperties(settings, null).number("UnitScaleFactor", 0) * METERS_PER_CENTIMETER);
        root.children("FBXHeaderExtension")
                .flatMap(header -> header.children("SceneInfo"))
                .flatMap(scene -> scene.children("MetaData"))
                .flatMap(facts -> facts.children().stream())
                .filter(fact -> SCENE_FACTS.contains(fact.name()))
                .forEach(fact -> file.root.addMetadata(fact.name(), fact.text(0)));
    }

    /** Assimp flattens a model whose up axis is also its front or side one, as it is if the file states only that. */
    private static void standUpright(FbxProperties settings, PreparedFile file) {
        double up = settings.number("UpAxis", 1);
        if (DoubleStream.of(up, settings.number("FrontAxis", 2), settings.number("CoordAxis", 0))
                        .distinct()
                        .count()
                < 3) {
            double turn = Math.copySign(Math.PI / 2, settings.number("UpAxisSign", 1));
            file.root.transform = new Matrix4d().rotationXYZ(up == 2 ? -turn : 0, 0, up == 0 ? turn : 0);
        }
    }

    /**
     * Assimp goes by {@code Opacity}, which the FBX SDK and Blender write beside the rest, so a material that lacks it
     * is given one. Maya has the transparency in {@code TransparentColor}, with a factor of 1. 3ds Max has it in the
     * factor, with a white colour, and other exporters write the factor alone or with a black colour.
     */
    private static void stateOpacity(FbxRecord material, FbxProperties properties) {
        if (properties.states("Opacity")
                || !(properties.states("TransparencyFactor") || properties.states("TransparentColor"))) {
            return;
        }
        Vector3d color = properties.vector("TransparentColor", 0);
        double tint = (color.x + color.y + color.z) / 3;
        double factor = properties.number("TransparencyFactor", 1);
        double clear = tint > 0 || factor >= 1 ? factor * tint : factor;
        material.child("Properties70").ifPresent(block -> block.addProperty("Opacity", 1 - MeshData.saturate(clear)));
    }

    private static void countOmissions(FbxRecord geometry, Omissions omissions) {
        switch (FbxObjects.kind(geometry)) {
            case "Nurb", "Nurbs", "NurbsSurface" -> omissions.add("NURBS surfaces are left out");
            case "NurbsCurve" -> omissions.add("NURBS curves are left out");
            case "Patch" -> omissions.add("Patch surfaces are left out");
            default -> {}
        }
        omissions.add(
                "Polygons that are marked as holes are drawn filled",
                geometry.children("LayerElementHole")
                        .flatMap(layer -> layer.children("Holes"))
                        .flatMapToDouble(flags -> Arrays.stream(flags.array(Integer.MAX_VALUE)))
                        .filter(flag -> flag != 0)
                        .count());
        // 0 and 1 ask for the control mesh, and 2 and 3 for the smooth surface.
        if (geometry.children("Smoothness").anyMatch(smoothness -> smoothness.number(0) >= 2)) {
            omissions.add("Subdivision surfaces are drawn as their control meshes");
        }
    }

    /** Gives a mesh in survey coordinates an origin of its own, and a name by which to find that. */
    private static void moveToZero(FbxRecord geometry, PreparedFile file) {
        String kind = FbxObjects.kind(geometry);
        Optional<FbxRecord> points = geometry.child(kind.equals("Line") ? "Points" : "Vertices");
        if ((kind.equals("Mesh") || kind.equals("Line"))
                && points.isPresent()
                && SurveyPoints.startFarOut(points.get().array(3))) {
            var origin = new LocalOrigin();
            points.get().setArray(SurveyPoints.relative(points.get().array(Integer.MAX_VALUE), origin));
            String name = "moved mesh " + file.origins.size();
            geometry.renameGeometry(name);
            file.origins.put(name, origin.get());
        }
    }
}
