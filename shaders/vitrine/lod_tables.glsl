// What a LodDraws holds. Vertex shaders include lod.glsl instead.
#ifndef VITRINE_LOD_TABLES
#define VITRINE_LOD_TABLES

struct LodEntry {
    vec3 position;
    float scale;
    vec3 rest;  // what a float lost of the position
    uint kind;  // counted from 1; 0 if the object is not set
};

struct LodKind {
    float radius;
    uint firstLevel;
    uint levels;
    uint unused;
};

struct LodLevel {
    uint firstIndex;
    uint indices;
    int baseVertex;
    float distance;
};

layout(std430) readonly buffer LodObjects { LodEntry lodEntries[]; };
layout(std430) readonly buffer LodKinds { LodKind lodKinds[]; };
layout(std430) readonly buffer LodLevels { LodLevel lodLevels[]; };

const uint LOD_HIDDEN = ~0u;

#endif
