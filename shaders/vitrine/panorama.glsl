// A panorama's centre lies along +X, and its top row straight up.
#ifndef VITRINE_PANORAMA
#define VITRINE_PANORAMA

vec2 panoramaUv(vec3 direction) {
    const float pi = 3.14159265;
    // At the poles any U will do, but atan has no value there.
    float turn = atan(direction.z, direction.x == 0.0 ? 1e-20 : direction.x);
    return vec2(0.5 + turn / (2.0 * pi), acos(clamp(direction.y, -1.0, 1.0)) / pi);
}

#endif
