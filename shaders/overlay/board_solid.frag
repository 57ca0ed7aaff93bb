#version 450
// A rectangle of one colour. It declares all that board.vert gives, as the validation layer warns of unused outputs.
layout(location = 0) in vec2 texel;
layout(location = 1) flat in ivec3 glyph;
layout(location = 2) flat in vec4 ink;
layout(location = 0) out vec4 color;

void main() {
    color = ink;
}
