// The batches of a world: all objects that share a geometry and a material.
// A batch has one indirect command for each level of detail. One whose mesh is cut into clusters then has a command
// that draws nothing and gathers the objects that are near, and one command for each cluster of each of those.
#ifndef VITRINE_BATCHES
#define VITRINE_BATCHES

struct Batch {
    vec3 center;        // of the box around the geometry, as it is posed
    uint command;
    vec3 halfSize;
    uint firstInstance;
    uint levels;        // 0 while its geometry or textures are on their way
    uint clusterLevels; // how many of the finest levels are drawn by cluster
    uint firstIndex;    // of the finest level
    uint indexCount;
    float errors[12];   // how far each level strays from the finest, in the geometry's units
    float radius;       // of a sphere about the centre that holds the geometry too
    float neverHidden;  // 1 if occlusion culling must leave it alone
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
