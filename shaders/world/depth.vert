#version 450
// For depth alone: the same position as surface.vert gives, and nothing else to clip and interpolate.
#include <vitrine/view.glsl>

layout(location = 0) in vec3 position;
layout(location = 6) in mat3x4 placement;

invariant gl_Position;

void main() {
    gl_Position = view.viewProjection * vec4(vec4(position, 1.0) * placement, 1.0);
}
