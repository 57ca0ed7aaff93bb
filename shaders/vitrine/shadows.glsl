// The shadow maps of ForwardRenderer: one layer for a spot light, and a near and a far one for a directional light.
#ifndef VITRINE_SHADOWS
#define VITRINE_SHADOWS

layout(constant_id = 132) const int SHADOW_LAYERS = 0;

struct ShadowLayer {
    mat4 toMap;     // from camera-relative space to the layer's clip space
    float light;    // the index of its light, or -1 if it is idle
    float texel;    // the width of a texel in the world; for a spot light, at a distance of 1
};

layout(std140) uniform Shadows {
    ShadowLayer shadowLayers[8];
};

uniform sampler2DArrayShadow shadowMap;

// Returns how much of a light reaches a camera-relative position, from 0 to 1.
float unshadowed(uint light, vec3 position, vec3 normal) {
    if (SHADOW_LAYERS == 0) {
        return 1.0;
    }
    for (int i = 0; i < SHADOW_LAYERS; i++) {
        if (shadowLayers[i].light != float(light)) {
            continue;
        }
        // Looked up a little off the surface, so that it does not shadow itself.
        float lift = 1.5 * shadowLayers[i].texel * (shadowLayers[i].toMap * vec4(position, 1.0)).w;
        vec4 clip = shadowLayers[i].toMap * vec4(position + normal * lift, 1.0);
        if (max(abs(clip.x), abs(clip.y)) < clip.w * 0.998) {
            vec4 at = vec4(clip.xy / clip.w * 0.5 + 0.5, i, max(clip.z / clip.w, 0.0));
            vec2 reach = 0.5 / textureSize(shadowMap, 0).xy;
            float sum = 0.0;
            for (int tap = 0; tap < 4; tap++) {
                vec2 offset = reach * (vec2(tap & 1, tap >> 1) * 2.0 - 1.0);
                sum += textureGrad(shadowMap, at + vec4(offset, 0.0, 0.0), vec2(0.0), vec2(0.0));
            }
            return sum / 4.0;
        }
    }
    return 1.0;
}

#endif
