#include <vitrine/color.glsl>

uniform sampler2DArray skins;

layout(location = 0) in vec3 light;
layout(location = 1) in vec3 texel;
layout(location = 0) out vec4 color;

void main() {
    color = vec4(encodeSrgb(light * texture(skins, texel).rgb), 1.0);
}
