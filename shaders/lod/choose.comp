// Culls each object, picks its level, and gives it a number among those of that level.
#include <vitrine/view.glsl>
#include <vitrine/lod_tables.glsl>

layout(local_size_x = 64) in;

layout(std430) buffer LodCounts { uint counts[]; };
layout(std430) writeonly buffer LodChoices { uvec2 choices[]; };

bool inView(vec3 centre, float radius) {
    mat4 rows = transpose(view.viewProjection);
    vec4 planes[5] = vec4[](rows[3] + rows[0], rows[3] - rows[0], rows[3] + rows[1], rows[3] - rows[1], rows[3] - rows[2]);
    for (int i = 0; i < 5; i++) {
        if (dot(planes[i], vec4(centre, 1.0)) < -radius * length(planes[i].xyz)) {
            return false;
        }
    }
    return true;
}

uint levelOf(LodEntry entry) {
    if (entry.kind == 0u) {
        return LOD_HIDDEN;
    }
    LodKind kind = lodKinds[entry.kind - 1u];
    vec3 centre = fromCamera(entry.position, entry.rest);
    if (inView(centre, kind.radius * entry.scale)) {
        for (uint level = kind.firstLevel; level < kind.firstLevel + kind.levels; level++) {
            if (length(centre) <= lodLevels[level].distance) {
                return level;
            }
        }
    }
    return LOD_HIDDEN;
}

void main() {
    uint object = gl_GlobalInvocationID.x;
    if (object < uint(lodEntries.length())) {
        uint level = levelOf(lodEntries[object]);
        uint number = 0u;
        if (level != LOD_HIDDEN) {
            number = atomicAdd(counts[level], 1u);
        }
        choices[object] = uvec2(level, number);
    }
}
