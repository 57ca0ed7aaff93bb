#version 450
// Writes each chosen object as a camera-relative instance. A batch's levels share its range, one after the other.
#include "culling.glsl"

layout(std430) readonly buffer Choices {
    uvec2 choices[];
};

layout(std430) buffer Commands {
    Command commands[];
};

layout(std430) writeonly buffer Instances {
    mat3x4 instances[];
};

layout(constant_id = 2) const bool HAS_APPEARANCES = false;

layout(std430) readonly buffer Appearances {
    vec4 appearances[];
};

layout(std430) writeonly buffer InstanceAppearances {
    vec4 instanceAppearances[];
};

void main() {
    uvec2 choice = choices[gl_GlobalInvocationID.x];
    if (choice.x == NOTHING) {
        return;
    }
    uint batch = objects[choice.x].batch;
    uint command = batches[batch].command;
    uint first = batches[batch].firstInstance;
    for (uint level = choice.y % 16u; level > 0u; level--) {
        first += commands[command++].instanceCount;
    }
    if (HAS_FIRST_INSTANCE && choice.y < 16u) {
        commands[command].firstInstance = first;
    }
    instances[first + choice.y / 16u] = placementOf(objects[choice.x]);
    if (HAS_APPEARANCES) {
        instanceAppearances[first + choice.y / 16u] = appearances[choice.x];
    }
}
