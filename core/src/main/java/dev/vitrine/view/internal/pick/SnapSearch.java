package dev.vitrine.view.internal.pick;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.mirror.ShownObject;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.BrepFace;
import dev.vitrine.scene.ExactShape;
import dev.vitrine.scene.Geometry;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewSnap;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Finds what a place in the picture snaps to: the nearest point that can be seen, else the nearest edge, else the face. */
final class SnapSearch {
    /** The edges of this many objects are searched, the nearest first, besides those of the one that is hit. */
    private static final int MOST_OBJECTS = 32;

    /** Each candidate takes a pick to tell whether it is hidden. */
    private static final int MOST_TRIED = 32;

    private final WorldMirror world;
    private final Lens lens;
    private final RenderSettings settings;

    SnapSearch(WorldMirror world, Lens lens, RenderSettings settings) {
        this.world = world;
        this.lens = lens;
        this.settings = settings;
    }

    Optional<ViewSnap> search(double x, double y) {
        var ray = new RaySpace(lens, x, y, settings.sections());
        ViewPick pick = SceneSearch.search(world, ray, settings).orElse(null);
        double limit = pick == null ? Double.POSITIVE_INFINITY : pick.point().distance(ray.origin);
        Matrix4d toRay = ray.from(new Matrix4d());
        List<ShownObject> objects =
                SceneSearch.objects(world, (sides, at) -> ray.entry(toRay, sides, at, 2 * SnapCandidates.POINT_REACH));
        objects.sort(Comparator.comparingDouble(ShownObject::nearest));
        var candidates = new SnapCandidates(ray, settings.sections());
        ShownObject hit = null;
        for (int i = 0; i < objects.size() && objects.get(i).nearest() <= limit; i++) {
            ShownObject object = objects.get(i);
            boolean isHit = pick != null && pick.content() == null && pick.node() == object.node();
            hit = isHit ? object : hit;
            if (object.pose() == null && (i < MOST_OBJECTS || isHit)) {
                candidates.addFrom(object);
            }
        }
        ShownObject surface = hit;
        return firstSeen(candidates.points)
                .or(() -> firstSeen(candidates.edges))
                .or(() -> Optional.ofNullable(pick).map(found -> onSurface(found, surface, candidates)));
    }

    private Optional<ViewSnap> firstSeen(List<SnapCandidates.Candidate> candidates) {
        return candidates.stream()
                .sorted(Comparator.comparingDouble(SnapCandidates.Candidate::rank))
                .limit(MOST_TRIED)
                .filter(candidate -> isSeen(candidate.drawnAt()))
                .findFirst()
                .map(SnapCandidates.Candidate::snap);
    }

    private boolean isSeen(Vector3dc point) {
        Vector3d pixel = lens.project(point, new Vector3d());
        var ray = new RaySpace(lens, pixel.x, pixel.y, settings.sections());
        return SceneSearch.search(world, ray, settings)
                .filter(hit -> hit.content() != null || hit.geometry().primitive() == Geometry.Primitive.TRIANGLES)
                .map(hit -> hit.point().sub(point, new Vector3d()).dot(ray.direction) > -0.1 * pixel.z)
                .orElse(true);
    }

    private ViewSnap onSurface(ViewPick pick, @Nullable ShownObject object, SnapCandidates candidates) {
        if (object == null) {
            return new Snap(ViewSnap.Kind.FACE, pick.point(), pick.node(), ExactShape.OTHER);
        }
        boolean posed = object.pose() != null;
        // The vertices within a CAD solid's faces are an accident of its meshing.
        if (!pick.isSectionCap()
                && (posed || pick.geometry().edges().isEmpty())
                && candidates.isInReach(pick.nearestVertex())
                && isSeen(pick.nearestVertex())) {
            return new Snap(ViewSnap.Kind.VERTEX, pick.nearestVertex(), pick.node(), ExactShape.OTHER);
        }
        if (pick.geometry().primitive() != Geometry.Primitive.TRIANGLES) {
            return new Snap(ViewSnap.Kind.EDGE, pick.point(), pick.node(), ExactShape.OTHER);
        }
        BrepFace face = posed ? null : pick.face();
        ExactShape shape = face == null || face.shape().kind() == ExactShape.Kind.PLANE
                ? new ExactShape(ExactShape.Kind.PLANE, pick.point(), pick.normal(), 0)
                : Snap.placeRound(face.shape(), object.transform());
        return new Snap(ViewSnap.Kind.FACE, pick.point(), pick.node(), shape);
    }
}
