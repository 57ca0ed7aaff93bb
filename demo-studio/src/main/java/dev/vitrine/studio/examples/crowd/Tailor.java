package dev.vitrine.studio.examples.crowd;

import dev.vitrine.studio.examples.crowd.Tube.Cover;
import dev.vitrine.texture.Rgba;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Makes a generated body in an outfit. Cloth takes the place of the skin under it, so no triangle is hidden. */
final class Tailor {
    /** The rows of the arm and the leg at which sleeves and trousers end, and the colours. */
    private record Outfit(int cuff, int hem, int top, int bottom, int shoes) {}

    private static final List<Outfit> OUTFITS = List.of(
            new Outfit(6, 1, 0xc8372d, 0x2f4568, 0xe8e8e4),
            new Outfit(3, 1, 0xe9e9ee, 0x2a2b30, 0x2a1c14),
            new Outfit(6, 5, 0x2f8f6b, 0xc2ab7c, 0x4a4f58),
            new Outfit(6, 5, 0xf0b93a, 0x3d5f9a, 0xf0ece4),
            new Outfit(3, 1, 0x8a4fb0, 0x24262e, 0x8a2630),
            new Outfit(6, 3, 0xee8fa8, 0xe6e2d6, 0x9a6a40),
            new Outfit(3, 1, 0x31507e, 0x6d6f74, 0x1c1c1e),
            new Outfit(6, 5, 0xe87a2a, 0x4b5538, 0x5a3c24),
            new Outfit(6, 1, 0x7db7dc, 0x5b4230, 0x2a2a2c));

    private final Skinned mesh = new Skinned();
    private final Rig rig;
    private final Anatomy.Build build;
    private final Outfit outfit;
    private final double fineness;

    private Tailor(Rig rig, Anatomy.Build build, Outfit outfit, double fineness) {
        this.rig = rig;
        this.build = build;
        this.outfit = outfit;
        this.fineness = fineness;
    }

    /** Returns meshes of about 27,000, 3,100 and 1,500 triangles. */
    static List<Skinned> levels(Rig rig, Anatomy.Build build, int outfit) {
        return DoubleStream.of(4.24, 1.45, 1)
                .mapToObj(fineness -> new Tailor(rig, build, OUTFITS.get(outfit), fineness).sew())
                .toList();
    }

    private Skinned sew() {
        double hips = build.hips();
        double waist = build.waist();
        double chest = build.shoulders();
        var trunk = new Tube(
                at(0, 0, 0),
                0.82,
                0,
                0,
                0,
                0.86,
                -0.005,
                0.13 * hips,
                0.085 * hips,
                0.94,
                -0.012,
                0.166 * hips,
                0.11 * hips,
                1.02,
                0,
                0.152 * (hips + waist) / 2,
                0.1 * waist,
                1.12,
                0.008,
                0.138 * waist,
                0.1 * waist,
                1.22,
                0.01,
                0.153 * chest,
                0.108 * (1 + waist) / 2,
                1.32,
                0.014,
                0.168 * chest,
                0.12,
                1.41,
                0,
                0.19 * chest,
                0.095,
                1.46,
                -0.01,
                0.17 * chest,
                0.068,
                1.505,
                -0.012,
                0.04,
                0.04);
        var spine = chain(0.06, List.of("spine 3", "spine 2", "spine 1", "pelvis"));
        add(trunk, 0, 3, 3, 12, cloth(outfit.bottom, 0.004), spine);
        add(trunk, 3, 9, 7, 12, cloth(outfit.top, 0.009), spine);
        head();
        for (int sign : new int[] {1, -1}) {
            arm(sign, Anatomy.side(sign));
            leg(sign, Anatomy.side(sign));
        }
        return mesh;
    }

    private void head() {
        var neck = chain(0.025, List.of("head", "neck", "spine 3"));
        var head = new Tube(
                at(0, 0, 0),
                1.47,
                -0.012,
                0.06,
                0.058,
                1.525,
                -0.006,
                0.048,
                0.052,
                1.55,
                0.018,
                0.054,
                0.074,
                1.6,
                0.014,
                0.068,
                0.09,
                1.66,
                0.008,
                0.075,
                0.094,
                1.71,
                0.003,
                0.073,
                0.093,
                1.75,
                0,
                0.052,
                0.068,
                1.768,
                0,
                0,
                0);
        add(head, 0, 7, 10, 12, Cover.SKIN, neck);
        var nose = new Tube(
                at(0, 0, 0),
                1.607,
                0.1,
                0,
                0,
                1.616,
                0.104,
                0.016,
                0.019,
                1.635,
                0.101,
                0.011,
                0.014,
                1.665,
                0.096,
                0.004,
                0.005);
        add(nose, 0, 3, 3, 4, Cover.SKIN, neck);
        var hair = new Tube(
                at(0, 0, 0),
                build.hairEnd(),
                build.hairEnd() < 1.5 ? -0.09 : -0.03,
                0.058,
                0.04,
                1.63,
                -0.025,
                0.083,
                0.08,
                1.695,
                -0.01,
                0.084,
                0.098,
                1.735,
                0.002,
                0.075,
                0.097,
                1.77,
                0,
                0.048,
                0.064,
                1.784,
                0,
                0,
                0);
        add(hair, 0, 5, 5, 12, cloth(build.hair(), 0), neck);
    }

    private void arm(int sign, String side) {
        double k = build.limbs();
        var arm = new Tube(
                at(sign * build.armX(), 0, 0),
                0.805,
                0,
                0,
                0.03,
                0.83,
                0,
                0.014,
                0.04,
                0.87,
                0,
                0.018,
                0.037,
                0.91,
                0,
                0.021,
                0.027,
                1.06,
                0,
                0.037 * k,
                0.04 * k,
                1.14,
                0,
                0.036 * k,
                0.038 * k,
                1.25,
                0,
                0.043 * k,
                0.048 * k,
                1.39,
                0,
                0.049 * k,
                0.055 * k,
                1.445,
                0,
                0.035 * k,
                0.044 * k,
                1.465,
                0,
                0,
                0);
        var bones = chain(0.04, List.of(side + "arm", side + "forearm", side + "hand"));
        add(arm, 0, outfit.cuff, outfit.cuff + 1, 6, Cover.SKIN, bones);
        add(arm, outfit.cuff, 9, 10 - outfit.cuff, 6, cloth(outfit.top, 0.005), bones);
        for (int i = 0; i < 5; i++) {
            Vector3d knuckle = Anatomy.knuckle(build, sign, i);
            var finger = new Tube(
                    at(knuckle.x, knuckle.y, knuckle.z),
                    i == 0 || i == 4 ? -0.062 : -0.078,
                    0,
                    0,
                    0,
                    -0.055,
                    0,
                    0.008,
                    0.008,
                    -0.025,
                    0,
                    0.009,
                    0.009,
                    0.02,
                    i == 0 ? -0.02 : 0,
                    0.011,
                    0.011);
            String name = side + "finger " + i;
            add(finger, 0, 3, 3, 3, Cover.SKIN, chain(0.008, List.of(side + "hand", name + 0, name + 1, name + 2)));
        }
    }

    private void leg(int sign, String side) {
        double k = (1 + build.limbs()) / 2;
        var leg = new Tube(
                at(sign * build.legX(), 0, 0),
                0.05,
                -0.005,
                0.03,
                0.036,
                0.11,
                0,
                0.03,
                0.035,
                0.22,
                -0.003,
                0.039 * k,
                0.043 * k,
                0.37,
                -0.012,
                0.053 * k,
                0.059 * k,
                0.49,
                0.002,
                0.049 * k,
                0.053 * k,
                0.58,
                0.004,
                0.059 * k,
                0.064 * k,
                0.74,
                0.003,
                0.077 * k,
                0.084 * k,
                0.88,
                -0.004,
                0.079 * build.hips(),
                0.092 * k,
                0.99,
                -0.005,
                0.05,
                0.06);
        var bones = chain(0.06, List.of("pelvis", side + "thigh", side + "calf", side + "foot"));
        add(leg, 0, outfit.hem, outfit.hem + 1, 7, Cover.SKIN, bones);
        add(leg, outfit.hem, 8, 10 - outfit.hem, 7, cloth(outfit.bottom, 0.007), bones);
        // The shoe lies along +Z, so that its rows' Z points down.
        var shoe = new Tube(
                at(sign * build.legX(), 0, 0).rotateX(Math.PI / 2),
                -0.068,
                -0.035,
                0,
                0,
                -0.05,
                -0.045,
                0.036,
                0.045,
                0.03,
                -0.048,
                0.043,
                0.048,
                0.12,
                -0.029,
                0.049,
                0.029,
                0.18,
                -0.021,
                0.038,
                0.021,
                0.205,
                -0.018,
                0,
                0);
        int foot = rig.index(side + "foot");
        int ball = rig.index(side + "ball");
        add(
                shoe,
                0,
                5,
                5,
                6,
                cloth(outfit.shoes, 0),
                point -> blend(foot, ball, (point.z / build.size() - 0.1) / 0.05));
    }

    private Matrix4d at(double x, double y, double z) {
        return new Matrix4d().scaling(build.size()).translate(x, y, z);
    }

    private static Cover cloth(int rgb, double slack) {
        return new Cover(Rgba.ofArgb(0xff000000 | rgb), slack);
    }

    private void add(
            Tube tube, int from, int to, int bands, int segments, Cover cover, Function<Vector3d, float[]> bones) {
        tube.add(
                mesh,
                from,
                to,
                (int) Math.round(bands * fineness),
                (int) Math.round(segments * fineness),
                cover,
                bones);
    }

    /** Binds by height to bones that are listed from the top down, blending within a distance of each joint. */
    private Function<Vector3d, float[]> chain(double soft, List<String> names) {
        int[] bones = names.stream().mapToInt(rig::index).toArray();
        return point -> {
            for (int i = 1; i < bones.length; i++) {
                // The joint between two bones is the child's, and children come later in the rig.
                double joint = rig.rest.get(Math.max(bones[i - 1], bones[i])).m31();
                if (point.y > joint - soft) {
                    return blend(bones[i - 1], bones[i], (joint + soft - point.y) / (2 * soft));
                }
            }
            return blend(0, bones[bones.length - 1], 1);
        };
    }

    private static float[] blend(int first, int second, double share) {
        float weight = (float) Math.max(0, Math.min(1, share));
        return new float[] {first, second, 0, 0, 1 - weight, weight, 0, 0};
    }
}
