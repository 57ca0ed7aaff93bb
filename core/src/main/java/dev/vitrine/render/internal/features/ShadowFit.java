package dev.vitrine.render.internal.features;

import dev.vitrine.render.RenderFrame;
import dev.vitrine.scene.Bounds3;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Fits one shadow map to a light and a world. Each method returns whether the map is of any use. */
final class ShadowFit {
    /** The near map of a directional light reaches this many times the way from the camera to its target. */
    private static final double NEAR_REACH = 1.5;

    /** A flat map cannot hold a half space; beyond this a spot light is unshadowed. */
    private static final double WIDEST_SPOT = Math.toRadians(80);

    /** From camera-relative space to the map's clip space, with reversed depth. */
    final Matrix4d toMap = new Matrix4d();

    /** The width of a texel in the world; for a spot light, at a distance of 1. */
    double texel;

    private final Matrix4d toLight = new Matrix4d();
    private final Vector3d camera = new Vector3d();
    private final Vector3d center = new Vector3d();
    private final Vector3d focus = new Vector3d();

    boolean spot(RenderFrame frame, Bounds3 world, Vector3dc position, Vector3dc direction, double angle) {
        if (!face(direction, world)) {
            return false;
        }
        double spread = Math.tan(Math.min(angle, WIDEST_SPOT)) * 1.02 + 1e-4;
        texel = 2 * spread / ShadowMaps.SIDE;
        frame.cameraPosition(camera).sub(position);
        toMap.set(1 / spread, 0, 0, 0, 0, -1 / spread, 0, 0, 0, 0, 0, -1, 0, 0, world.radius() * 1e-3, 0)
                .mul(toLight)
                .translate(camera);
        return true;
    }

    /** Covers the whole world, or for the near map what is around the camera's target, if that is much less. */
    boolean directional(RenderFrame frame, Bounds3 world, Vector3dc direction, boolean near) {
        if (!face(direction, world)) {
            return false;
        }
        double depth = world.radius() * 1.02;
        double reach = frame.cameraPosition(camera).distance(frame.cameraTarget(focus)) * NEAR_REACH;
        // In steps, and on a grid of texels, so that edges don't crawl as the camera moves.
        double radius = near ? Math.pow(2, Math.ceil(Math.log(reach) / Math.log(2) * 2) / 2) : depth;
        texel = 2 * radius / ShadowMaps.SIDE;
        world.center(center);
        toLight.transformDirection(near ? focus.sub(center) : focus.zero());
        toMap.scaling(1 / radius, -1 / radius, 0.5 / depth)
                .translate(-Math.rint(focus.x / texel) * texel, -Math.rint(focus.y / texel) * texel, depth)
                .mul(toLight)
                .translate(camera.sub(center));
        return !near || radius < depth / 2;
    }

    private boolean face(Vector3dc direction, Bounds3 world) {
        boolean steep = Math.abs(direction.y()) > 0.9;
        toLight.setLookAlong(direction.x(), direction.y(), direction.z(), 0, steep ? 0 : 1, steep ? 1 : 0);
        return !world.isEmpty() && world.radius() > 0 && toLight.isFinite();
    }
}
