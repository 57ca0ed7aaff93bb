// For the vertex shader of a LodDraws: which object is being drawn.
#ifndef VITRINE_LOD
#define VITRINE_LOD

#include <vitrine/view.glsl>
#include <vitrine/lod_tables.glsl>

// For each level, where its objects start; then, for each object that shows, its index and its level.
layout(std430) readonly buffer LodList { uint lodList[]; };

// 0 if one call draws all levels; else this call's level, counted from 1.
layout(std140) uniform LodCall { uint lodCall; };

struct LodObject {
    uint index;     // as it was set: look up data of your own with it
    uint kind;
    uint level;     // 0 is the nearest
    vec3 position;  // relative to the camera
    float scale;
};

LodObject lodObject() {
    uint slot = uint(gl_InstanceIndex) + (lodCall == 0u ? 0u : lodList[lodCall - 1u]);
    uint at = uint(lodLevels.length()) + 2u * slot;
    LodEntry entry = lodEntries[lodList[at]];
    uint kind = entry.kind - 1u;
    uint level = lodList[at + 1u] - lodKinds[kind].firstLevel;
    return LodObject(lodList[at], kind, level, fromCamera(entry.position, entry.rest), entry.scale);
}

#endif
