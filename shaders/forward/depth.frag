#version 450
// Copies the depth into a plain image, for effects.

layout(input_attachment_index = 0) uniform subpassInput depth;

layout(location = 0) in vec2 uv;
layout(location = 0) out float plainDepth;

void main() {
    plainDepth = subpassLoad(depth).r;
}
