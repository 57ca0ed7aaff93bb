// Two triangles for each glyph of a TextBlock, on whole pixels.
#include <vitrine/view.glsl>

layout(std430) readonly buffer Text {
    uvec4 command;
    vec2 position;
    vec2 anchor;
    vec2 extent;
    uint argb;
    uint unused[5];
    ivec4 glyphs[]; // left, top, height and width, and the first byte of its coverage
} text;

layout(location = 0) out vec2 texel;
layout(location = 1) flat out ivec3 glyph; // width, height, first byte
layout(location = 2) flat out vec4 ink;

const vec2 CORNERS[6] = vec2[](vec2(0, 0), vec2(0, 1), vec2(1, 0), vec2(1, 0), vec2(0, 1), vec2(1, 1));

void main() {
    ivec4 placed = text.glyphs[gl_VertexIndex / 6];
    glyph = ivec3(placed.z & 0xffff, placed.z >> 16, placed.w);
    texel = CORNERS[gl_VertexIndex % 6] * vec2(glyph.xy);
    ink = unpackUnorm4x8(text.argb).bgra;
    vec2 origin = floor(text.position + text.anchor * (view.size.xy - text.extent) + 0.5);
    gl_Position = vec4((origin + vec2(placed.xy) + texel) * view.size.zw * 2.0 - 1.0, 0.5, 1.0);
}
