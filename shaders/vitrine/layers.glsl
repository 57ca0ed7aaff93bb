// What a material has beyond metalness and roughness: index of refraction, specular, sheen, clearcoat, transmission
// and volume, as glTF's extensions define them. Only the shaders of materials that have any of it include this.
#ifndef VITRINE_LAYERS
#define VITRINE_LAYERS
#include <vitrine/surface.glsl>

// For each texture, twice the number of its sampler plus its UV set, or -1 if there is none. They share six samplers,
// as some devices have sixteen in all.
layout(constant_id = 150) const int SPECULAR_MAP = -1;
layout(constant_id = 151) const int SPECULAR_COLOR_MAP = -1;
layout(constant_id = 152) const int CLEARCOAT_MAP = -1;
layout(constant_id = 153) const int CLEARCOAT_ROUGHNESS_MAP = -1;
layout(constant_id = 154) const int CLEARCOAT_NORMAL_MAP = -1;
layout(constant_id = 155) const int SHEEN_COLOR_MAP = -1;
layout(constant_id = 156) const int SHEEN_ROUGHNESS_MAP = -1;
layout(constant_id = 157) const int TRANSMISSION_MAP = -1;
layout(constant_id = 158) const int THICKNESS_MAP = -1;
layout(constant_id = 160) const bool HAS_CLEARCOAT = false;
layout(constant_id = 161) const bool HAS_SHEEN = false;
layout(constant_id = 162) const bool HAS_TRANSMISSION = false;

layout(std140) uniform MaterialLayers {
    vec4 specular;          // the colour, and the strength
    vec4 sheen;             // the colour, and the roughness
    float clearcoat;
    float clearcoatRoughness;
    float clearcoatNormalScale;
    float ior;
    vec3 absorption;        // for each unit of the world that light travels within
    float transmission;
    float thickness;
    mat2x4 uvTransforms[9]; // in the order above
} materialLayers;

uniform sampler2D layerMap0;
uniform sampler2D layerMap1;
uniform sampler2D layerMap2;
uniform sampler2D layerMap3;
uniform sampler2D layerMap4;
uniform sampler2D layerMap5;

struct Layers {
    vec3 f0;                // of the part that is not metal
    float f90;
    vec3 sheen;
    float sheenRoughness;
    float clearcoat;
    float clearcoatRoughness;
    vec3 clearcoatNormal;
    float transmission;
    float thickness;        // in the world's units
};

vec2 layerUv(int slot, int map) {
    return vec4(map % 2 == 0 ? surfaceUvs.xy : surfaceUvs.zw, 1.0, 0.0) * materialLayers.uvTransforms[slot];
}

vec4 layerTexel(int slot, int map) {
    if (map < 0) {
        return vec4(1.0);
    }
    vec2 uv = layerUv(slot, map);
    switch (map / 2) {
        case 0: return texture(layerMap0, uv);
        case 1: return texture(layerMap1, uv);
        case 2: return texture(layerMap2, uv);
        case 3: return texture(layerMap3, uv);
        case 4: return texture(layerMap4, uv);
        default: return texture(layerMap5, uv);
    }
}

Layers readLayers() {
    Layers layers;
    float ratio = (materialLayers.ior - 1.0) / (materialLayers.ior + 1.0);
    layers.f90 = materialLayers.specular.a * layerTexel(0, SPECULAR_MAP).a;
    layers.f0 = min(ratio * ratio * materialLayers.specular.rgb * layerTexel(1, SPECULAR_COLOR_MAP).rgb, 1.0) * layers.f90;
    layers.clearcoat = materialLayers.clearcoat * layerTexel(2, CLEARCOAT_MAP).r;
    layers.clearcoatRoughness = materialLayers.clearcoatRoughness * layerTexel(3, CLEARCOAT_ROUGHNESS_MAP).g;
    layers.clearcoatNormal = frontNormal();
    if (CLEARCOAT_NORMAL_MAP >= 0) {
        vec3 texel = layerTexel(4, CLEARCOAT_NORMAL_MAP).xyz;
        layers.clearcoatNormal = bumped(layers.clearcoatNormal, layerUv(4, CLEARCOAT_NORMAL_MAP), texel, materialLayers.clearcoatNormalScale);
    }
    layers.clearcoatNormal *= facingSign();
    layers.sheen = materialLayers.sheen.rgb * layerTexel(5, SHEEN_COLOR_MAP).rgb;
    layers.sheenRoughness = max(materialLayers.sheen.a * layerTexel(6, SHEEN_ROUGHNESS_MAP).a, 0.07);
    layers.transmission = HAS_TRANSMISSION ? materialLayers.transmission * layerTexel(7, TRANSMISSION_MAP).r : 0.0;
    layers.thickness = HAS_VOLUME ? materialLayers.thickness * layerTexel(8, THICKNESS_MAP).g * surfaceScale : 0.0;
    return layers;
}

#endif
