// Turns the count of each level into its draw command, and into the start of its objects in the list.
#include <vitrine/lod_tables.glsl>

layout(local_size_x = 1) in;
layout(constant_id = 0) const bool FIRST_INSTANCE = true;

struct Command {
    uint indices;
    uint instances;
    uint firstIndex;
    int baseVertex;
    uint firstInstance;
};

layout(std430) readonly buffer LodCounts { uint counts[]; };
layout(std430) writeonly buffer LodCommands { Command commands[]; };
layout(std430) writeonly buffer LodList { uint list[]; };

void main() {
    uint start = 0u;
    for (int i = 0; i < lodLevels.length(); i++) {
        LodLevel level = lodLevels[i];
        commands[i] = Command(level.indices, counts[i], level.firstIndex, level.baseVertex, FIRST_INSTANCE ? start : 0u);
        list[i] = start;
        start += counts[i];
    }
}
