package dev.vitrine.view.internal.tool;

import dev.vitrine.render.internal.Lens;
import dev.vitrine.view.ViewProjection;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A lens as tools see it. */
record LensProjection(Lens lens) implements ViewProjection {
    @Override
    public int width() {
        return lens.width();
    }

    @Override
    public int height() {
        return lens.height();
    }

    @Override
    public double scale() {
        return lens.scale();
    }

    @Override
    public Vector3d project(Vector3dc point, Vector3d dest) {
        return lens.project(point, dest);
    }

    @Override
    public void ray(double x, double y, Vector3d origin, Vector3d direction) {
        lens.ray(x, y, origin, direction);
    }

    @Override
    public Vector3d towardsEye(Vector3dc point, Vector3d dest) {
        return lens.camera.isOrthographic()
                ? lens.toWorld(dest.set(0, 0, 1))
                : lens.position().sub(point, dest).normalize();
    }

    @Override
    public Vector3d toViewSpace(Vector3dc direction, Vector3d dest) {
        return lens.toEye(dest.set(direction));
    }
}
