package dev.vitrine.asset.internal.load;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import java.util.List;

/** Refuses a reader's result that cannot be shown. */
public final class ModelChecks {
    /** Measuring more vertices than this is tried here first, where the time limit holds. */
    private static final long QUICKLY_MEASURED = 100_000_000;

    private ModelChecks() {}

    /** Requires something to show, or a clip if only clips are wanted. */
    public static void requireContent(ImportedModel model, boolean clipsOnly) {
        long vertices = 0;
        boolean hasContent = false;
        for (SceneNode node : model.root().subtree()) {
            Geometry geometry = node.geometry();
            vertices += geometry != null && canShow(geometry) ? geometry.vertexCount() : 0;
            hasContent |= node.content() != null;
        }
        if (clipsOnly && model.clips().isEmpty()) {
            throw new ImportException(Kind.EMPTY, "it holds no animation; choose another file");
        } else if (!clipsOnly && vertices == 0 && !hasContent) {
            throw model.clips().isEmpty()
                    ? ImportException.nothingToShow()
                    : new ImportException(
                            Kind.EMPTY,
                            "it holds only animation, with nothing to show; open it as the animation of a model");
        } else if (vertices > QUICKLY_MEASURED && model.root().bounds().isEmpty()) {
            throw ImportException.nothingToShow();
        }
    }

    /** Lines and triangles whose corners all lie at one point cover no pixel. */
    private static boolean canShow(Geometry geometry) {
        return geometry.primitive() == Geometry.Primitive.POINTS
                || geometry.bounds().radius() > 0
                || !geometry.morphTargets().isEmpty();
    }

    /** Holds the nodes, their nesting and the meshes to the limits. */
    public static void requireWithinLimits(ImportedModel model) {
        List<SceneNode> nodes = model.nodes();
        Limits.require(nodes.size() - 1L, Limits.NODES, "nodes");
        for (SceneNode node : nodes) {
            Geometry geometry = node.geometry();
            if (geometry != null) {
                Limits.require(geometry.vertexCount(), Limits.ELEMENTS, "vertices in a mesh");
                Limits.require(geometry.primitiveCount(), Limits.ELEMENTS, "faces in a mesh");
            }
        }
        List<SceneNode> level =
                nodes.stream().filter(node -> node.parent() == null).toList();
        for (int depth = 0; !level.isEmpty(); depth++) {
            Limits.require(depth, Limits.NESTING, "levels of nodes");
            level = level.stream().flatMap(node -> node.children().stream()).toList();
        }
    }

    /** Requires that nothing is lost when the nodes are copied out of the worker process. */
    public static void requireTransferable(ImportedModel model, String reader) {
        for (SceneNode node : model.nodes()) {
            if (node.content() != null || node.userData() != null) {
                throw new ImportException(
                        Kind.OTHER,
                        "the reader " + reader + " gave the node '"
                                + ImportException.clause(node.name()) + "' "
                                + (node.content() != null ? "a NodeContent" : "user data")
                                + ", which cannot leave the worker process; its needsWorkerProcess() must return false");
            }
        }
    }
}
