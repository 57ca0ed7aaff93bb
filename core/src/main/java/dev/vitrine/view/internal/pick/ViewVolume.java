package dev.vitrine.view.internal.pick;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.render.internal.Lens;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector4d;

/**
 * What lies before the camera and is not cut away, in one object's space, and the way from there to pixels. Its depths
 * are linear across the picture, and greater for what is nearer.
 */
final class ViewVolume {
    /** Far beyond any picture, and small enough to be squared. */
    private static final double EVERYWHERE = 1e100;

    /** Gives pixels and depth, each times W. */
    final Matrix4d toPixels = new Matrix4d();

    /** The sections and last the near plane, each positive on the side that is kept. */
    private final Vector4d[] planes;

    private final Vector4d projected = new Vector4d();
    private double[] corners = new double[ScreenShape.MOST_CORNERS * 3];
    private double[] spare = new double[ScreenShape.MOST_CORNERS * 3];

    ViewVolume(Lens lens, List<SectionPlane> sections, Matrix4dc transform) {
        Vector3d position = transform.getTranslation(new Vector3d());
        planes = new Vector4d[sections.size() + 1];
        for (int i = 0; i < sections.size(); i++) {
            SectionPlane plane = sections.get(i);
            planes[i] =
                    transform.transformTranspose(new Vector4d(plane.normalX(), plane.normalY(), plane.normalZ(), 0));
            planes[i].setComponent(3, plane.distance(position)).negate();
        }
        Matrix4d relative = new Matrix4d(transform).setTranslation(position.sub(lens.position()));
        Matrix4d clip = lens.viewProjection().mul(relative, new Matrix4d());
        Vector4d w = clip.getRow(3, new Vector4d());
        planes[sections.size()] = clip.getRow(2, new Vector4d()).negate().add(w);
        toPixels.setRow(0, clip.getRow(0, new Vector4d()).add(w).mul(lens.width() / 2.0))
                .setRow(1, clip.getRow(1, new Vector4d()).add(w).mul(lens.height() / 2.0))
                .setRow(
                        2,
                        lens.camera.isOrthographic()
                                ? relative.transformTranspose(new Vector4d(lens.toWorld(new Vector3d(0, 0, 1)), 0))
                                : new Vector4d(0, 0, 0, 1))
                .setRow(3, w);
    }

    /**
     * Projects a box to the rectangle around it, which has no corners if the box lies wholly behind the camera.
     *
     * @param sides three minima and three maxima
     * @return whether the sections may leave anything of it
     */
    boolean projectBox(double[] sides, int at, ScreenShape dest) {
        dest.clear();
        if (!(sides[at] <= sides[at + 3])) {
            return false;
        }
        for (int plane = 0; plane < planes.length - 1; plane++) {
            if (extreme(planes[plane], sides, at, true) < 0) {
                return false;
            }
            dest.isCut |= extreme(planes[plane], sides, at, false) < 0;
        }
        Vector4d near = planes[planes.length - 1];
        dest.reachesBehind = !(extreme(near, sides, at, false) >= 0);
        if (!dest.reachesBehind) {
            for (int i = 0; i < 8; i++) {
                add(sides[at + i % 2 * 3], sides[at + 1 + i / 2 % 2 * 3], sides[at + 2 + i / 4 * 3], dest);
            }
            dest.toRectangle();
        } else if (!(extreme(near, sides, at, true) < 0)) {
            dest.add(-EVERYWHERE, -EVERYWHERE, EVERYWHERE);
            dest.add(EVERYWHERE, EVERYWHERE, EVERYWHERE);
            dest.toRectangle();
        }
        return true;
    }

    private static double extreme(Vector4d plane, double[] sides, int at, boolean greatest) {
        double sum = plane.w;
        for (int axis = 0; axis < 3; axis++) {
            sum += plane.get(axis) * sides[at + axis + ((plane.get(axis) > 0) == greatest ? 3 : 0)];
        }
        return sum;
    }

    /** Clips and projects a triangle, a line or a point, given as its corners' coordinates in a row. */
    void project(double[] primitive, ScreenShape dest) {
        dest.clear();
        System.arraycopy(primitive, 0, corners, 0, primitive.length);
        int count = primitive.length / 3;
        for (int plane = 0; plane < planes.length; plane++) {
            boolean cut = false;
            for (int i = 0; i < count; i++) {
                cut |= distance(planes[plane], i) < 0;
            }
            dest.reachesBehind = cut && plane == planes.length - 1;
            count = cut ? clip(planes[plane], count) : count;
        }
        for (int i = 0; i < count; i++) {
            add(corners[i * 3], corners[i * 3 + 1], corners[i * 3 + 2], dest);
        }
    }

    private double distance(Vector4d plane, int corner) {
        return plane.dot(corners[corner * 3], corners[corner * 3 + 1], corners[corner * 3 + 2], 1);
    }

    private int clip(Vector4d plane, int count) {
        int kept = 0;
        for (int i = 0; i < count && kept < ScreenShape.MOST_CORNERS - 1; i++) {
            int next = (i + 1) % count;
            double here = distance(plane, i);
            double there = distance(plane, next);
            if (here >= 0) {
                System.arraycopy(corners, i * 3, spare, 3 * kept++, 3);
            }
            if ((here >= 0) != (there >= 0)) {
                for (int axis = 0; axis < 3; axis++) {
                    spare[kept * 3 + axis] =
                            (corners[i * 3 + axis] * there - corners[next * 3 + axis] * here) / (there - here);
                }
                kept++;
            }
        }
        double[] old = corners;
        corners = spare;
        spare = old;
        return kept;
    }

    private void add(double x, double y, double z, ScreenShape dest) {
        toPixels.transform(projected.set(x, y, z, 1));
        dest.add(projected.x / projected.w, projected.y / projected.w, projected.z / projected.w);
    }
}
