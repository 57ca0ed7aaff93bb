#version 450
// Copies the first sample of the depth into a plain image, for effects.

layout(input_attachment_index = 0) uniform subpassInputMS depth;

layout(location = 0) in vec2 uv;
layout(location = 0) out float plainDepth;

void main() {
    plainDepth = subpassLoad(depth, 0).r;
}
