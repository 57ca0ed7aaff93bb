package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.brep.Edge;
import dev.vitrine.cad.internal.brep.Shell;
import dev.vitrine.cad.internal.mesh.FaceMesh.EdgeRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes a shell of its faces' meshes: turns them all the same way, and finds the edges at which they meet smoothly. */
final class ShellSewing {
    private static final double TANGENT_COSINE = Math.cos(Math.toRadians(2));

    /** An edge with exactly two sides. */
    private record Joint(int first, EdgeRun firstRun, int second, EdgeRun secondRun) {
        boolean agrees() {
            return firstRun.forward() != secondRun.forward();
        }
    }

    private final List<FaceMesh> meshes;
    private final List<Joint> joints = new ArrayList<>();

    /** A union–find forest of faces; a face is {@code opposed} if it looks the other way from its parent. */
    private final int[] parents;

    private final boolean[] opposed;
    private final int[] sizes;

    private ShellSewing(List<FaceMesh> meshes) {
        this.meshes = meshes;
        parents = IntStream.range(0, meshes.size()).toArray();
        opposed = new boolean[parents.length];
        sizes = new int[parents.length];
        Arrays.fill(sizes, 1);
        record Side(int face, EdgeRun run) {}
        Map<Edge, List<Side>> sides = new LinkedHashMap<>();
        for (int face = 0; face < meshes.size(); face++) {
            for (EdgeRun run : meshes.get(face).runs()) {
                sides.computeIfAbsent(run.edge(), edge -> new ArrayList<>(2)).add(new Side(face, run));
            }
        }
        for (List<Side> pair : sides.values()) {
            if (pair.size() == 2) {
                joints.add(new Joint(
                        pair.get(0).face(),
                        pair.get(0).run(),
                        pair.get(1).face(),
                        pair.get(1).run()));
            }
        }
    }

    static void finish(List<FaceMesh> meshes, Shell.Kind kind) {
        var shell = new ShellSewing(meshes);
        shell.turnAlike();
        if (kind != Shell.Kind.OPEN && Volumes.of(meshes) * (kind == Shell.Kind.OUTER ? 1 : -1) < 0) {
            meshes.forEach(FaceMesh::flip);
        }
        shell.joints.forEach(shell::markIfTangent);
    }

    /** Joints that agree are taken first, so a face is flipped only if all its neighbours say so. */
    private void turnAlike() {
        if (joints.stream().allMatch(Joint::agrees)) {
            return;
        }
        joints.stream().filter(Joint::agrees).forEach(this::unite);
        joints.stream().filter(joint -> !joint.agrees()).forEach(this::unite);
        int[] votes = new int[parents.length];
        for (int face = 0; face < parents.length; face++) {
            votes[root(face)] += opposesRoot(face) ? 1 : -1;
        }
        for (int face = 0; face < parents.length; face++) {
            if (opposesRoot(face) != (votes[root(face)] > 0)) {
                meshes.get(face).flip();
            }
        }
    }

    private void unite(Joint joint) {
        int first = root(joint.first());
        int second = root(joint.second());
        if (first != second) {
            int smaller = sizes[first] < sizes[second] ? first : second;
            int larger = first + second - smaller;
            opposed[smaller] = opposesRoot(joint.first()) ^ opposesRoot(joint.second()) ^ !joint.agrees();
            parents[smaller] = larger;
            sizes[larger] += sizes[smaller];
        }
    }

    private int root(int face) {
        return parents[face] == face ? face : root(parents[face]);
    }

    private boolean opposesRoot(int face) {
        return parents[face] != face && (opposed[face] ^ opposesRoot(parents[face]));
    }

    private void markIfTangent(Joint joint) {
        FaceMesh first = meshes.get(joint.first());
        FaceMesh second = meshes.get(joint.second());
        int[] here = joint.firstRun().vertices();
        int[] there = joint.secondRun().vertices();
        // An end may be a pole, where a normal says little.
        int skipped = here.length > 2 ? 1 : 0;
        for (int i = skipped; i < here.length - skipped; i++) {
            if (first.normal(here[i]).dot(second.normal(there[i])) < TANGENT_COSINE) {
                return;
            }
        }
        first.markTangent(joint.firstRun().edge());
        second.markTangent(joint.firstRun().edge());
    }
}
