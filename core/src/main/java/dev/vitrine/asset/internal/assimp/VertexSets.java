package dev.vitrine.asset.internal.assimp;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.Pointer.POINTER_SIZE;

import java.util.ArrayList;
import java.util.List;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/**
 * Numbers each mesh's sets of UVs and colours from zero. Assimp keeps a Collada file's own numbers, which start at 1
 * from 3ds Max, and then overlooks every set behind a gap as it joins vertices, which tears the textures.
 */
final class VertexSets {
    private VertexSets() {}

    /** Returns the lowest number that a set of UVs had, which the materials still count from. */
    static int closeGaps(AIScene scene) {
        int lowest = Integer.MAX_VALUE;
        for (AIMesh mesh : Structs.list(scene.mMeshes(), AIMesh::create)) {
            closeGaps(mesh.address() + AIMesh.MCOLORS, Assimp.AI_MAX_NUMBER_OF_COLOR_SETS);
            List<Integer> sets =
                    closeGaps(mesh.address() + AIMesh.MTEXTURECOORDS, Assimp.AI_MAX_NUMBER_OF_TEXTURECOORDS);
            long widths = mesh.address() + AIMesh.MNUMUVCOMPONENTS;
            for (int i = 0; i < sets.size(); i++) {
                memPutInt(widths + (long) Integer.BYTES * i, memGetInt(widths + (long) Integer.BYTES * sets.get(i)));
                lowest = Math.min(lowest, sets.get(i));
            }
        }
        return lowest == Integer.MAX_VALUE ? 0 : lowest;
    }

    /** Moves the pointers of an array to its front, and returns where they were. */
    private static List<Integer> closeGaps(long pointers, int count) {
        var places = new ArrayList<Integer>();
        for (int i = 0; i < count; i++) {
            long set = memGetAddress(pointers + (long) POINTER_SIZE * i);
            if (set != NULL) {
                memPutAddress(pointers + (long) POINTER_SIZE * i, NULL);
                memPutAddress(pointers + (long) POINTER_SIZE * places.size(), set);
                places.add(i);
            }
        }
        return places;
    }
}
