#version 450
// Lists the blocks of 64 objects that reach into the view. Each becomes one work group of the next two stages.
#define STAGE_CONSTANTS uint count;
#include "culling.glsl"

struct Box {
    vec3 center;    // in the world
    vec3 halfSize;
};

layout(std430) readonly buffer Boxes {
    Box boxes[];
};

layout(std430) buffer Groups {
    uint groupCount;
};

layout(std430) writeonly buffer BlocksInView {
    uint blocksInView[];
};

void main() {
    uint index = invocationIndex();
    if (index < count && !isOutOfView(fromCamera(boxes[index].center, vec3(0.0)), mat3(1.0), boxes[index].halfSize)) {
        blocksInView[atomicAdd(groupCount, 1u)] = index;
    }
}
