/*
 * SwiftShader with a fault. With FEATURELESS in the environment its device has no features. Otherwise an argument
 * of the process chooses what a draw does: "shadows" crashes, "glass" hangs and "sections" draws nothing.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef void *(*Find)(void *handle, const char *name);
static Find find_for_device;

static void *swiftshader(const char *name) { return dlsym(dlopen("/usr/lib/chromium/libvk_swiftshader.so", RTLD_NOW), name); }

static int has_argument(const char *wanted) {
    FILE *arguments = fopen("/proc/self/cmdline", "r");
    char *argument = NULL;
    size_t size = 0;
    int found = 0;
    while (getdelim(&argument, &size, 0, arguments) > 0) found |= strcmp(argument, wanted) == 0;
    free(argument);
    fclose(arguments);
    return found;
}

/* VkPhysicalDeviceFeatures is 55 VkBool32. */
static void no_features(void *device, uint32_t *features) { memset(features, 0, 55 * sizeof *features); }

static void crash(void) { *(volatile int *)0 = 0; }

static void hang(void) {
    for (;;) pause();
}

static void nothing(void) {}

static void *device_function(void *device, const char *name) {
    void *right = find_for_device(device, name);
    if (!right || strncmp(name, "vkCmdDraw", 9) != 0) return right;
    return has_argument("shadows") ? crash : has_argument("glass") ? hang : has_argument("sections") ? nothing : right;
}

int vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *version) {
    int (*negotiate)(uint32_t *) = swiftshader("vk_icdNegotiateLoaderICDInterfaceVersion");
    return negotiate(version);
}

void *vk_icdGetInstanceProcAddr(void *instance, const char *name) {
    void *right = ((Find)swiftshader("vk_icdGetInstanceProcAddr"))(instance, name);
    if (right && strcmp(name, "vkGetDeviceProcAddr") == 0) {
        find_for_device = right;
        return device_function;
    }
    return getenv("FEATURELESS") && strcmp(name, "vkGetPhysicalDeviceFeatures") == 0 ? no_features : right;
}
