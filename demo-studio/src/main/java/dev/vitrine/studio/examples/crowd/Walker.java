package dev.vitrine.studio.examples.crowd;

import java.util.Random;
import org.joml.Vector3d;

/** One person, who goes round a circle at the speed of their clip. {@code head} is how long they had walked at time 0. */
record Walker(int figure, int outfit, int skin, int gait, double size, double x, double z, double radius, double head) {
    /** The side of the square, in metres. */
    static final double SQUARE = 50;

    static Walker random(Cast cast, Random random) {
        int index = random.nextInt(cast.figures().size());
        Cast.Figure figure = cast.figures().get(index);
        double radius = random.nextDouble(5, 15);
        double room = SQUARE / 2 - radius;
        return new Walker(
                index,
                random.nextInt(figure.outfits().size()),
                figure.skins().get(random.nextInt(figure.skins().size())),
                random.nextInt(figure.gaits().size()),
                random.nextDouble(0.94, 1.06),
                random.nextDouble(-room, room),
                random.nextDouble(-room, room),
                random.nextBoolean() ? radius : -radius,
                random.nextDouble(1000));
    }

    /** Returns the rotation about Y. A positive radius turns left. */
    double heading(double seconds, double speed) {
        return (head + seconds * speed * size / radius) % (2 * Math.PI);
    }

    Vector3d place(double heading, Vector3d dest) {
        return dest.set(x - radius * Math.cos(heading), 0, z + radius * Math.sin(heading));
    }
}
