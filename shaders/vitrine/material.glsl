// The PbrMaterial being drawn. WorldDraws binds it; what a material lacks is compiled out.
#ifndef VITRINE_MATERIAL
#define VITRINE_MATERIAL
#include <vitrine/view.glsl>

// For each texture, the UV set that it reads, or -1 if there is none.
layout(constant_id = 110) const int BASE_COLOR_UV = -1;
layout(constant_id = 111) const int METALLIC_ROUGHNESS_UV = -1;
layout(constant_id = 112) const int NORMAL_UV = -1;
layout(constant_id = 113) const int OCCLUSION_UV = -1;
layout(constant_id = 114) const int EMISSIVE_UV = -1;
layout(constant_id = 115) const int ALPHA_MODE = 0;     // 0 opaque, 1 mask, 2 blend
layout(constant_id = 116) const bool IS_UNLIT = false;

layout(std140) uniform Material {
    vec4 baseColor;
    vec3 emissive;
    float alphaCutoff;
    float metallic;
    float roughness;
    float normalScale;
    float occlusionStrength;
    mat2x4 uvTransforms[5];     // two rows for each texture, in the order above
    float lineWidth;            // in logical pixels
    float pointSize;
} material;

uniform sampler2D baseColorMap;
uniform sampler2D metallicRoughnessMap;
uniform sampler2D normalMap;
uniform sampler2D occlusionMap;
uniform sampler2D emissiveMap;

// Takes both UV sets, and returns where one of the textures is read.
vec2 textureUv(vec4 uvs, int slot, int set) {
    return vec4(set == 0 ? uvs.xy : uvs.zw, 1.0, 0.0) * material.uvTransforms[slot];
}

// Returns the base colour factor, with the view's model colour in place of its own.
vec4 baseColorFactor() {
    return vec4(view.modelColor.a < 0.0 ? material.baseColor.rgb : view.modelColor.rgb, material.baseColor.a);
}

#endif
