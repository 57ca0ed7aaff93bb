// Lists the cells that are in view and within reach.
#include "tables.glsl"

layout(local_size_x = 64) in;

layout(std430) buffer Counts { uint cellsSeen; uint thingsSeen; uint counts[]; };
layout(std430) writeonly buffer SeenCells { uint seenCells[]; };

void main() {
    uint index = gl_GlobalInvocationID.x;
    if (index >= uint(cellCount)) {
        return;
    }
    float reach = 0.0;
    for (uint species = 1u; species <= SPECIES; species++) {
        reach = max(reach, levels[species * LEVELS - 1u].distance);
    }
    vec3 halfSize = (cells[index].high - cells[index].low) / 2.0;
    vec3 centre = fromCamera(cells[index].low, halfSize);
    if (culling == 0.0 || (inView(centre, halfSize, 0.0) && length(max(abs(centre) - halfSize, 0.0)) <= reach)) {
        seenCells[atomicAdd(cellsSeen, 1u)] = index;
    }
}
