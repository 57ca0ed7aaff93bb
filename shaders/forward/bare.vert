#version 450
#define VARYINGS 0
#include <vitrine/vertex.glsl>

void main() {
    gl_Position = view.viewProjection * vec4(emitSurface(), 1.0);
}
