package dev.vitrine.gpu.internal.profile;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One block of a profile file: what a profile asks for, or what a device has. The objects map structures' names to
 * their members.
 */
record Capabilities(
        String name,
        Set<String> extensions,
        JsonObject features,
        JsonObject properties,
        Map<String, JsonObject> formats,
        List<JsonObject> queueFamilies) {}
