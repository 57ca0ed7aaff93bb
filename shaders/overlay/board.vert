#version 450
// The four corners of each rectangle or letter of the statistics overlay, on whole pixels.
#include <vitrine/view.glsl>

struct Quad {
    int left;
    int top;
    int size;   // the height above the width
    int glyph;  // the first byte of a letter's coverage
    uint argb;
};

layout(std430) readonly buffer Quads {
    Quad quads[];
};

layout(location = 0) out vec2 texel;
layout(location = 1) flat out ivec3 glyph; // width, height, first byte
layout(location = 2) flat out vec4 ink;

void main() {
    Quad quad = quads[gl_VertexIndex >> 2];
    glyph = ivec3(quad.size & 0xffff, quad.size >> 16, quad.glyph);
    texel = vec2(gl_VertexIndex >> 1 & 1, gl_VertexIndex & 1) * vec2(glyph.xy);
    ink = unpackUnorm4x8(quad.argb).bgra;
    ink.rgb *= ink.a;
    gl_Position = vec4((vec2(quad.left, quad.top) + texel) * view.size.zw * 2.0 - 1.0, 0.5, 1.0);
}
