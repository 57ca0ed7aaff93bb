#version 450
// Multiplies display values, hence the root.

uniform sampler2D visibility;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 factor;

void main() {
    factor = vec4(vec3(sqrt(textureLod(visibility, uv, 0.0).r)), 1.0);
}
