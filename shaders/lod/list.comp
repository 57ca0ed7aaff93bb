// Lists the objects that show, level by level.
#include <vitrine/lod_tables.glsl>

layout(local_size_x = 64) in;

layout(std430) readonly buffer LodChoices { uvec2 choices[]; };
layout(std430) buffer LodList { uint list[]; };

void main() {
    uint object = gl_GlobalInvocationID.x;
    if (object < uint(choices.length()) && choices[object].x != LOD_HIDDEN) {
        uint at = uint(lodLevels.length()) + 2u * (list[choices[object].x] + choices[object].y);
        list[at] = object;
        list[at + 1u] = choices[object].x;
    }
}
