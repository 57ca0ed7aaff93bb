#include <vitrine/color.glsl>

layout(std140) uniform Grid {
    vec3 middle;        // relative to the camera, with Y up
    float reach;
    vec2 phase;         // the middle's place in cells, modulo 100
    vec2 place;         // and whole
    vec4 color;
    float cells;        // from the middle to the rim
} grid;
