#version 450
// A glyph, or a shape that is grown by a radius and has a smooth rim. A triangle whose corners coincide is a line or a disc.
#include "shape.glsl"

layout(std430) readonly buffer Glyphs {
    uint coverage[];
};

layout(location = 0) in vec2 local;
layout(location = 1) flat in vec4 sides;
layout(location = 2) flat in ivec4 glyph;
layout(location = 3) flat in vec4 ink;
layout(location = 4) flat in float radius;
layout(location = 0) out vec4 color;

// Returns the distance to an edge, and on which side of it this pixel is.
vec2 toEdge(vec2 from, vec2 to) {
    vec2 edge = to - from;
    vec2 here = local - from;
    float part = clamp(dot(here, edge) / max(dot(edge, edge), 1e-12), 0.0, 1.0);
    return vec2(length(here - part * edge), sign(edge.x * here.y - edge.y * here.x));
}

float outsideTriangle() {
    vec2 a = toEdge(vec2(0), sides.xy);
    vec2 b = toEdge(sides.xy, sides.zw);
    vec2 c = toEdge(sides.zw, vec2(0));
    return min(a.x, min(b.x, c.x)) * (abs(a.y + b.y + c.y) > 2.5 ? -1.0 : 1.0);
}

float outsideParallelogram() {
    vec2 beyond = abs(local) - sides.xy;
    return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0);
}

float texel(ivec2 at) {
    ivec2 inside = clamp(at, ivec2(0), glyph.xy - 1);
    int index = glyph.z + inside.y * glyph.x + inside.x;
    return inside == at ? float(coverage[index >> 2] >> ((index & 3) * 8) & 255u) / 255.0 : 0.0;
}

float filtered() {
    ivec2 at = ivec2(floor(local - 0.5));
    vec2 part = local - 0.5 - vec2(at);
    return mix(mix(texel(at), texel(at + ivec2(1, 0)), part.x), mix(texel(at + ivec2(0, 1)), texel(at + 1), part.x), part.y);
}

void main() {
    float covered;
    if (glyph.w == GLYPH) {
        covered = texel(ivec2(local));
    } else if (glyph.w == SLANTED_GLYPH) {
        covered = filtered();
    } else {
        covered = clamp(radius + 0.5 - (glyph.w == TRIANGLE ? outsideTriangle() : outsideParallelogram()), 0.0, 1.0);
    }
    color = vec4(ink.rgb, 1.0) * ink.a * covered;
}
