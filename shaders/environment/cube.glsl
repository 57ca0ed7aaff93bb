// For compute shaders that fill the six layers of a cube.
#ifndef ENVIRONMENT_CUBE
#define ENVIRONMENT_CUBE

const float PI = 3.14159265;

// Returns the point on the cube from -1 to 1 that a texel stands for; at is within its face, in texels.
vec3 cubePoint(vec2 at, uint face, int side) {
    vec2 p = at * 2.0 / side - 1.0;
    switch (face) {
        case 0u: return vec3(1.0, -p.y, -p.x);
        case 1u: return vec3(-1.0, -p.y, p.x);
        case 2u: return vec3(p.x, 1.0, p.y);
        case 3u: return vec3(p.x, -1.0, -p.y);
        case 4u: return vec3(p.x, -p.y, 1.0);
        default: return vec3(-p.x, -p.y, -1.0);
    }
}

// Returns one of count evenly spread points in the unit square (Hammersley's).
vec2 spreadPoint(uint index, uint count) {
    return vec2((index + 0.5) / count, bitfieldReverse(index) * exp2(-32.0));
}

// Returns a microfacet normal about +Z, distributed as GGX.
vec3 microfacet(vec2 point, float alpha) {
    // A GPU's division may be a few bits off, and so above 1.
    float cosine2 = clamp((1.0 - point.x) / (1.0 + (alpha * alpha - 1.0) * point.x), 0.0, 1.0);
    float turn = 2.0 * PI * point.y;
    return vec3(sqrt(1.0 - cosine2) * vec2(cos(turn), sin(turn)), sqrt(cosine2));
}

#endif
