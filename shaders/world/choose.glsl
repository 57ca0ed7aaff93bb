// Chooses a level of detail for each object in view, and counts it in that level's command.
// With occlusion culling, the early round takes what was not hidden in the last frame, and the late round what has
// come out since; so the picture is exact.
#include "culling.glsl"

layout(std430) readonly buffer BlocksInView {
    uint blocksInView[];
};

layout(std430) readonly buffer Members {
    uint members[];
};

layout(std430) buffer Commands {
    Command commands[];
};

layout(std430) writeonly buffer Choices {
    uvec2 choices[];    // the object; and its place in its command, times 16, plus that command's in its batch
};

#if defined(EARLY)
layout(std430) readonly buffer Hidden {
    uint hidden[];
};
#elif defined(LATE)
#include "occlusion.glsl"

layout(std430) buffer Hidden {
    uint hidden[];
};
#endif

uvec2 choose(uint slot) {
    if (slot == NOTHING || objects[slot].batch == NO_BATCH) {
        return uvec2(NOTHING);
    }
    uint batch = objects[slot].batch;
    uint levels = batches[batch].levels;
    mat3x4 placement = placementOf(objects[slot]);
    vec3 center = vec4(batches[batch].center, 1.0) * placement;
    vec3 halfSize = batches[batch].halfSize;
    if (levels == 0u || isOutOfView(center, mat3(placement), halfSize)) {
        return uvec2(NOTHING);
    }
    uint cover = OPEN;
#if defined(EARLY)
    cover = hidden[slot];
    if (cover == HIDDEN) {
        return uvec2(NOTHING);
    }
#elif defined(LATE)
    bool drawn = hidden[slot] != HIDDEN;
    cover = batches[batch].neverHidden > 0.0 ? OPEN : coverOf(center, mat3(placement), halfSize, batches[batch].radius);
    hidden[slot] = cover;
    if (drawn || cover == HIDDEN) {
        return uvec2(NOTHING);
    }
#endif
    uint level = 0u;
    if (HAS_FIRST_INSTANCE) {
        float allowed = allowedError(center, mat3(placement), halfSize);
        // What is small on screen is mostly outline, where an error shows most; unless it is mostly hidden too.
        float pixelsAcross = 2.0 * length(halfSize) * view.detail / max(allowed, 1e-30);
        allowed *= cover == OPEN ? clamp(pixelsAcross / 100.0, 0.45, 1.0) : 1.0;
        level = levels - 1u;
        while (level > 0u && !(batches[batch].errors[level] < allowed)) {
            level--;
        }
        level = HAS_CLUSTERS && level < batches[batch].clusterLevels ? levels : level;
    }
    return uvec2(slot, atomicAdd(commands[batches[batch].command + level].instanceCount, 1u) * 16u + level);
}

void main() {
    choices[gl_GlobalInvocationID.x] = choose(members[blocksInView[gl_WorkGroupID.x] * 64u + gl_LocalInvocationID.x]);
}
