// The batches of a world: all objects that share a geometry and a material, drawn by one indirect command.
#ifndef VITRINE_BATCHES
#define VITRINE_BATCHES

struct Batch {
    vec3 center;        // of the box around the geometry, as it is posed
    uint command;
    vec3 halfSize;
    uint firstInstance;
};

struct Command {
    uint indexCount;
    uint instanceCount;
    uint firstIndex;
    int baseVertex;
    uint firstInstance;
};

layout(std430) readonly buffer Batches {
    Batch batches[];
};

#endif
