#version 450
#include <vitrine/vertex.glsl>
#include <vitrine/shadows.glsl>

layout(push_constant) uniform Caster {
    int layer;
};

void main() {
    gl_Position = shadowLayers[layer].toMap * vec4(emitSurface(), 1.0);
}
