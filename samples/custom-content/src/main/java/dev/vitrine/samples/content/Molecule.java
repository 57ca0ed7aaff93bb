package dev.vitrine.samples.content;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.NodeContent;
import dev.vitrine.texture.Rgba;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Atoms as exact spheres. It holds only data; {@link MoleculeFeature} draws it. */
record Molecule(List<Atom> atoms) implements NodeContent {
    record Atom(String name, Vector3dc center, double radius, Rgba color) {}

    @Override
    public Bounds3 bounds() {
        Bounds3 all = Bounds3.EMPTY;
        for (Atom atom : atoms) {
            Vector3d low = new Vector3d(-atom.radius()).add(atom.center());
            Vector3d high = new Vector3d(atom.radius()).add(atom.center());
            all = all.union(new Bounds3(low.x, low.y, low.z, high.x, high.y, high.z));
        }
        return all;
    }

    @Override
    public @Nullable Hit intersect(Ray ray) {
        Hit first = null;
        double nearest = ray.end();
        for (int i = 0; i < atoms.size(); i++) {
            Atom atom = atoms.get(i);
            double middle = new Vector3d(atom.center()).sub(ray.origin()).dot(ray.direction());
            // Not a number where the ray misses, so that the comparisons fail.
            double half =
                    Math.sqrt(atom.radius() * atom.radius() - ray.at(middle).distanceSquared(atom.center()));
            double entry = Math.max(middle - half, ray.start());
            if (middle + half >= ray.start() && entry <= nearest) {
                double distance = middle - half >= ray.start() ? middle - half : middle + half;
                first = new Hit(distance, ray.at(distance).sub(atom.center()), i);
                nearest = entry;
            }
        }
        return first;
    }
}
