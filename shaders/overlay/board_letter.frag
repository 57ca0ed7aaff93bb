#version 450
// A letter whose coverage has one byte for each pixel.
layout(std430) readonly buffer Glyphs {
    uint coverage[];
};

layout(location = 0) in vec2 texel;
layout(location = 1) flat in ivec3 glyph;
layout(location = 2) flat in vec4 ink;
layout(location = 0) out vec4 color;

void main() {
    ivec2 at = clamp(ivec2(texel), ivec2(0), glyph.xy - 1);
    int index = glyph.z + at.y * glyph.x + at.x;
    color = ink * float(coverage[index >> 2] >> ((index & 3) * 8) & 255u) / 255.0;
}
