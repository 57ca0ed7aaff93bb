// Lights a surface that has the layers of layers.glsl: a clearcoat over sheen over the base.
#ifndef VITRINE_LAYERED_LIGHTING
#define VITRINE_LAYERED_LIGHTING
#include <vitrine/layers.glsl>

// The share of light that white sheen reflects: a fit to the integral of the lobe below.
float sheenAlbedo(float seen, float roughness) {
    return clamp((-0.088 + 0.361 * roughness + 0.381 / roughness) * pow(1.0 - 0.902 * seen, 0.221 / (roughness * roughness)) / (1.0 + 2.173 * seen), 0.0, 1.0);
}

// Returns what the sheen and the clearcoat add to the light of the base, less what they hold back of it.
vec3 covered(vec3 base, vec3 sheen, vec3 coat, Surface surface, Layers layers) {
    vec3 toEye = towardsEye(surface.position);
    if (HAS_SHEEN) {
        float albedo = sheenAlbedo(clamp(dot(surface.normal, toEye), 0.0, 1.0), layers.sheenRoughness);
        base = base * (1.0 - largest(layers.sheen) * albedo) + sheen * layers.sheen;
    }
    if (HAS_CLEARCOAT) {
        base = mix(base, coat, layers.clearcoat * mix(0.04, 1.0, grazing(dot(layers.clearcoatNormal, toEye))));
    }
    return base;
}

// Like reflected in lighting.glsl.
vec3 reflected(Surface surface, Layers layers, vec3 toLight) {
    vec3 toEye = towardsEye(surface.position);
    vec3 halfway = normalize(toEye + toLight + 1e-6);
    float facing = max(dot(surface.normal, toLight), 0.0);
    float edge = grazing(dot(toEye, halfway));
    vec3 fresnel = mix(layers.f0, vec3(layers.f90), edge);
    vec3 body = surface.color.rgb * (1.0 - surface.metallic) * (1.0 - largest(fresnel));
    vec3 base = mix(fresnel, mix(surface.color.rgb, vec3(1.0), edge), surface.metallic) * glossy(surface.normal, surface.roughness, toEye, toLight)
            + body * ((1.0 - layers.transmission) * facing / PI);
    if (HAS_TRANSMISSION) {
        // A light behind the surface shines through as its mirror image would be reflected.
        float blur = surface.roughness * sqrt(clamp(materialLayers.ior * 2.0 - 2.0, 0.0, 1.0));
        base += body * layers.transmission * exp(-materialLayers.absorption * layers.thickness)
                * glossy(surface.normal, blur, toEye, reflect(toLight, surface.normal));
    }
    // Estevez and Kulla's distribution, with Neubelt and Pettineo's visibility.
    float sharpness = 1.0 / (layers.sheenRoughness * layers.sheenRoughness);
    float aligned = dot(surface.normal, halfway);
    float seen = max(dot(surface.normal, toEye), 1e-3);
    float sheen = (2.0 + sharpness) * pow(max(1.0 - aligned * aligned, 1e-6), 0.5 * sharpness)
            * facing / (8.0 * PI * (facing + seen - facing * seen));
    return covered(base, vec3(sheen), vec3(glossy(layers.clearcoatNormal, layers.clearcoatRoughness, toEye, toLight)), surface, layers);
}

vec3 punctualLight(Surface surface, Layers layers, Light light) {
    vec3 toLight;
    vec3 lux = arriving(light, surface.position, toLight);
    return lux * reflected(surface, layers, toLight);
}

// Like ambientLight in lighting.glsl, with the emission. It also gives the share of what is behind that shows through.
vec3 ambientLight(Surface surface, Layers layers, out vec3 through) {
    vec3 toEye = towardsEye(surface.position);
    float seen = clamp(dot(surface.normal, toEye), 1e-3, 1.0);
    vec2 table = splitSum(seen, surface.roughness);
    vec3 f0 = mix(layers.f0, surface.color.rgb, surface.metallic);
    vec3 once = f0 * table.x + mix(layers.f90, 1.0, surface.metallic) * table.y;
    vec3 again = scattered(once, f0, table);
    vec3 body = surface.color.rgb * (1.0 - surface.metallic) * (1.0 - largest(once + again));
    vec3 diffuse = diffuseAround(surface.normal);
    vec3 base = once * glossyAround(mirrorDirection(surface.normal, surface.roughness, toEye), surface.roughness)
            + (again + body * (1.0 - layers.transmission)) * diffuse;
    vec3 coat = HAS_CLEARCOAT
            ? glossyAround(mirrorDirection(layers.clearcoatNormal, layers.clearcoatRoughness, toEye), layers.clearcoatRoughness)
            : vec3(0.0);
    vec3 nothing = vec3(0.0);
    through = covered(body * layers.transmission * exp(-materialLayers.absorption * layers.thickness), nothing, nothing, surface, layers);
    vec3 light = covered(base, diffuse * sheenAlbedo(seen, layers.sheenRoughness), coat, surface, layers) * surface.occlusion;
    layers.sheen = nothing;
    return light + covered(surface.emissive, nothing, nothing, surface, layers);
}

#endif
