package dev.vitrine.gpu.internal.shader;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.util.spvc.Spv.SpvDecorationBinding;
import static org.lwjgl.util.spvc.Spv.SpvDecorationDescriptorSet;
import static org.lwjgl.util.spvc.Spv.SpvDecorationInputAttachmentIndex;
import static org.lwjgl.util.spvc.Spv.SpvDecorationLocation;
import static org.lwjgl.util.spvc.Spv.SpvDecorationNonWritable;
import static org.lwjgl.util.spvc.Spv.SpvDecorationOffset;
import static org.lwjgl.util.spvc.Spv.SpvDim3D;
import static org.lwjgl.util.spvc.Spv.SpvDimCube;
import static org.lwjgl.util.spvc.Spv.SpvExecutionModeLocalSize;
import static org.lwjgl.util.spvc.Spv.SpvExecutionModelFragment;
import static org.lwjgl.util.spvc.Spv.SpvExecutionModelGLCompute;
import static org.lwjgl.util.spvc.Spv.SpvExecutionModelGeometry;
import static org.lwjgl.util.spvc.Spv.SpvExecutionModelTessellationControl;
import static org.lwjgl.util.spvc.Spv.SpvExecutionModelTessellationEvaluation;
import static org.lwjgl.util.spvc.Spv.SpvExecutionModelVertex;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatR11fG11fB10f;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatR16f;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatR32f;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatR32ui;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatR8;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatRg16f;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatRg32f;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatRg32ui;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatRg8;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatRgb10A2;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatRgba16f;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatRgba32f;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatRgba32ui;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatRgba8;
import static org.lwjgl.util.spvc.Spv.SpvImageFormatUnknown;
import static org.lwjgl.util.spvc.Spvc.SPVC_BACKEND_NONE;
import static org.lwjgl.util.spvc.Spvc.SPVC_BASETYPE_BOOLEAN;
import static org.lwjgl.util.spvc.Spvc.SPVC_BASETYPE_FP32;
import static org.lwjgl.util.spvc.Spvc.SPVC_BASETYPE_INT32;
import static org.lwjgl.util.spvc.Spvc.SPVC_BASETYPE_UINT32;
import static org.lwjgl.util.spvc.Spvc.SPVC_CAPTURE_MODE_TAKE_OWNERSHIP;
import static org.lwjgl.util.spvc.Spvc.SPVC_RESOURCE_TYPE_PUSH_CONSTANT;
import static org.lwjgl.util.spvc.Spvc.SPVC_RESOURCE_TYPE_SAMPLED_IMAGE;
import static org.lwjgl.util.spvc.Spvc.SPVC_RESOURCE_TYPE_SEPARATE_IMAGE;
import static org.lwjgl.util.spvc.Spvc.SPVC_RESOURCE_TYPE_STAGE_INPUT;
import static org.lwjgl.util.spvc.Spvc.SPVC_RESOURCE_TYPE_STAGE_OUTPUT;
import static org.lwjgl.util.spvc.Spvc.SPVC_RESOURCE_TYPE_STORAGE_BUFFER;
import static org.lwjgl.util.spvc.Spvc.SPVC_RESOURCE_TYPE_STORAGE_IMAGE;
import static org.lwjgl.util.spvc.Spvc.SPVC_RESOURCE_TYPE_SUBPASS_INPUT;
import static org.lwjgl.util.spvc.Spvc.SPVC_RESOURCE_TYPE_UNIFORM_BUFFER;
import static org.lwjgl.util.spvc.Spvc.SPVC_SUCCESS;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_create_shader_resources;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_create_shader_resources_for_active_variables;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_active_interface_variables;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_binary_offset_for_decoration;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_buffer_block_decorations;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_constant_handle;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_declared_struct_member_size;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_declared_struct_size;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_decoration;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_entry_points;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_execution_mode_argument_by_index;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_member_decoration;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_member_name;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_name;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_specialization_constants;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_type_handle;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_work_group_size_specialization_constants;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_has_decoration;
import static org.lwjgl.util.spvc.Spvc.spvc_constant_get_scalar_u32;
import static org.lwjgl.util.spvc.Spvc.spvc_constant_get_type;
import static org.lwjgl.util.spvc.Spvc.spvc_context_create;
import static org.lwjgl.util.spvc.Spvc.spvc_context_create_compiler;
import static org.lwjgl.util.spvc.Spvc.spvc_context_destroy;
import static org.lwjgl.util.spvc.Spvc.spvc_context_get_last_error_string;
import static org.lwjgl.util.spvc.Spvc.spvc_context_parse_spirv;
import static org.lwjgl.util.spvc.Spvc.spvc_resources_get_resource_list_for_type;
import static org.lwjgl.util.spvc.Spvc.spvc_type_get_array_dimension;
import static org.lwjgl.util.spvc.Spvc.spvc_type_get_basetype;
import static org.lwjgl.util.spvc.Spvc.spvc_type_get_columns;
import static org.lwjgl.util.spvc.Spvc.spvc_type_get_image_arrayed;
import static org.lwjgl.util.spvc.Spvc.spvc_type_get_image_dimension;
import static org.lwjgl.util.spvc.Spvc.spvc_type_get_image_is_depth;
import static org.lwjgl.util.spvc.Spvc.spvc_type_get_image_multisampled;
import static org.lwjgl.util.spvc.Spvc.spvc_type_get_image_sampled_type;
import static org.lwjgl.util.spvc.Spvc.spvc_type_get_image_storage_format;
import static org.lwjgl.util.spvc.Spvc.spvc_type_get_member_type;
import static org.lwjgl.util.spvc.Spvc.spvc_type_get_num_array_dimensions;
import static org.lwjgl.util.spvc.Spvc.spvc_type_get_num_member_types;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_A2B10G10R10_UNORM_PACK32;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_B10G11R11_UFLOAT_PACK32;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16G16B16A16_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16G16_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32B32A32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32B32A32_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_UNDEFINED;

import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.ShaderException;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Kind;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Resource;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Scalar;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Value;
import java.lang.ref.Reference;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.spvc.SpvcEntryPoint;
import org.lwjgl.util.spvc.SpvcReflectedResource;
import org.lwjgl.util.spvc.SpvcSpecializationConstant;

/** Reads what SPIR-V declares, with SPIRV-Cross. */
final class Reflection {
    private static final Map<Integer, Integer> STORAGE_FORMATS = Map.ofEntries(
            Map.entry(SpvImageFormatR8, VK_FORMAT_R8_UNORM),
            Map.entry(SpvImageFormatRg8, VK_FORMAT_R8G8_UNORM),
            Map.entry(SpvImageFormatRgba8, VK_FORMAT_R8G8B8A8_UNORM),
            Map.entry(SpvImageFormatRgb10A2, VK_FORMAT_A2B10G10R10_UNORM_PACK32),
            Map.entry(SpvImageFormatR16f, VK_FORMAT_R16_SFLOAT),
            Map.entry(SpvImageFormatRg16f, VK_FORMAT_R16G16_SFLOAT),
            Map.entry(SpvImageFormatRgba16f, VK_FORMAT_R16G16B16A16_SFLOAT),
            Map.entry(SpvImageFormatR32f, VK_FORMAT_R32_SFLOAT),
            Map.entry(SpvImageFormatRg32f, VK_FORMAT_R32G32_SFLOAT),
            Map.entry(SpvImageFormatRgba32f, VK_FORMAT_R32G32B32A32_SFLOAT),
            Map.entry(SpvImageFormatR11fG11fB10f, VK_FORMAT_B10G11R11_UFLOAT_PACK32),
            Map.entry(SpvImageFormatR32ui, VK_FORMAT_R32_UINT),
            Map.entry(SpvImageFormatRg32ui, VK_FORMAT_R32G32_UINT),
            Map.entry(SpvImageFormatRgba32ui, VK_FORMAT_R32G32B32A32_UINT),
            Map.entry(SpvImageFormatUnknown, VK_FORMAT_UNDEFINED));

    private final String name;
    private final long context;
    private final PointerBuffer out;
    private final PointerBuffer count;
    private final IntBuffer number;
    private final long compiler;
    private final long declared;
    private final long active;

    private Reflection(String name, long context, IntBuffer words, MemoryStack stack) {
        this.name = name;
        this.context = context;
        out = stack.mallocPointer(1);
        count = stack.mallocPointer(1);
        number = stack.mallocInt(1);
        long parsed = take(spvc_context_parse_spirv(context, words, words.remaining(), out));
        compiler = take(spvc_context_create_compiler(
                context, SPVC_BACKEND_NONE, parsed, SPVC_CAPTURE_MODE_TAKE_OWNERSHIP, out));
        declared = take(spvc_compiler_create_shader_resources(compiler, out));
        long variables = take(spvc_compiler_get_active_interface_variables(compiler, out));
        active = take(spvc_compiler_create_shader_resources_for_active_variables(compiler, out, variables));
    }

    static ShaderInterface of(String name, int[] spirv) {
        IntBuffer words = BufferUtils.createIntBuffer(spirv.length).put(spirv).flip();
        try (MemoryStack stack = stackPush()) {
            PointerBuffer context = stack.mallocPointer(1);
            if (spvc_context_create(context) != SPVC_SUCCESS) {
                throw new OutOfMemoryError("No memory to read " + name);
            }
            try {
                return new Reflection(name, context.get(0), words, stack).read();
            } finally {
                spvc_context_destroy(context.get(0));
                Reference.reachabilityFence(words);
            }
        }
    }

    private long take(int result) {
        if (result != SPVC_SUCCESS) {
            throw new ShaderException(name + " is not valid SPIR-V: " + spvc_context_get_last_error_string(context));
        }
        return out.get(0);
    }

    private ShaderInterface read() {
        var entry = SpvcEntryPoint.create(take(spvc_compiler_get_entry_points(compiler, out, count)));
        if (!list(active, SPVC_RESOURCE_TYPE_SEPARATE_IMAGE).isEmpty()) {
            throw new ShaderException(name + " uses a separate texture or a texel buffer; use a combined sampler"
                    + " such as sampler2D, or a storage buffer.");
        }
        List<Resource> resources = new ArrayList<>();
        addResources(SPVC_RESOURCE_TYPE_UNIFORM_BUFFER, Kind.UNIFORM_BUFFER, resources);
        addResources(SPVC_RESOURCE_TYPE_STORAGE_BUFFER, Kind.STORAGE_BUFFER, resources);
        addResources(SPVC_RESOURCE_TYPE_SAMPLED_IMAGE, Kind.SAMPLED_IMAGE, resources);
        addResources(SPVC_RESOURCE_TYPE_STORAGE_IMAGE, Kind.STORAGE_IMAGE, resources);
        addResources(SPVC_RESOURCE_TYPE_SUBPASS_INPUT, Kind.INPUT_ATTACHMENT, resources);
        return new ShaderInterface(
                stage(entry.execution_model()),
                entry.nameString(),
                resources,
                pushConstants(),
                constants(),
                located(SPVC_RESOURCE_TYPE_STAGE_INPUT),
                located(SPVC_RESOURCE_TYPE_STAGE_OUTPUT),
                groupSize());
    }

    private List<ShaderInterface.Extent> groupSize() {
        var axes = SpvcSpecializationConstant.create(3);
        spvc_compiler_get_work_group_size_specialization_constants(compiler, axes.get(0), axes.get(1), axes.get(2));
        List<ShaderInterface.Extent> extents = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            SpvcSpecializationConstant constant = axes.get(axis);
            extents.add(
                    constant.id() == 0
                            ? new ShaderInterface.Extent(
                                    spvc_compiler_get_execution_mode_argument_by_index(
                                            compiler, SpvExecutionModeLocalSize, axis),
                                    null)
                            : new ShaderInterface.Extent(
                                    spvc_constant_get_scalar_u32(
                                            spvc_compiler_get_constant_handle(compiler, constant.id()), 0, 0),
                                    constantName(constant.constant_id())));
        }
        return extents;
    }

    /** The constant behind {@code local_size_x_id} has no name, unless the shader declares another with the same id. */
    private String constantName(int id) {
        return constants().stream()
                .filter(constant -> constant.place() == id)
                .findFirst()
                .map(Value::name)
                .orElse("#" + id);
    }

    private ShaderStage stage(int model) {
        return switch (model) {
            case SpvExecutionModelVertex -> ShaderStage.VERTEX;
            case SpvExecutionModelTessellationControl -> ShaderStage.TESSELLATION_CONTROL;
            case SpvExecutionModelTessellationEvaluation -> ShaderStage.TESSELLATION_EVALUATION;
            case SpvExecutionModelGeometry -> ShaderStage.GEOMETRY;
            case SpvExecutionModelFragment -> ShaderStage.FRAGMENT;
            case SpvExecutionModelGLCompute -> ShaderStage.COMPUTE;
            default -> throw new ShaderException(name + " is for a stage that is neither graphics nor compute.");
        };
    }

    private List<SpvcReflectedResource> list(long resources, int type) {
        long address = take(spvc_resources_get_resource_list_for_type(resources, type, out, count));
        return count.get(0) == 0
                ? List.of()
                : SpvcReflectedResource.create(address, (int) count.get(0)).stream()
                        .toList();
    }

    private void addResources(int resourceType, Kind kind, List<Resource> dest) {
        List<Integer> used = list(active, resourceType).stream()
                .map(SpvcReflectedResource::id)
                .toList();
        boolean buffer = kind == Kind.UNIFORM_BUFFER || kind == Kind.STORAGE_BUFFER;
        for (SpvcReflectedResource found : list(declared, resourceType)) {
            int id = found.id();
            long type = spvc_compiler_get_type_handle(compiler, found.type_id());
            long base = spvc_compiler_get_type_handle(compiler, found.base_type_id());
            String given = spvc_compiler_get_name(compiler, buffer ? found.base_type_id() : id);
            String label = given == null || given.isEmpty()
                    ? decoration(id, SpvDecorationDescriptorSet) + "." + decoration(id, SpvDecorationBinding)
                    : given;
            if (spvc_type_get_num_array_dimensions(type) > 0) {
                throw new ShaderException(name + " declares '" + label
                        + "' as an array of bindings, which not all devices index; use an array image.");
            }
            dest.add(new Resource(
                    label,
                    kind,
                    used.contains(id),
                    isWritten(id, kind),
                    buffer ? take(spvc_compiler_get_declared_struct_size(compiler, base, out)) : 0,
                    buffer ? ImageShape.FLAT : shape(base),
                    !buffer && spvc_type_get_image_multisampled(base),
                    !buffer && spvc_type_get_image_is_depth(base),
                    buffer
                            ? Scalar.OTHER
                            : scalar(spvc_compiler_get_type_handle(compiler, spvc_type_get_image_sampled_type(base))),
                    decoration(id, SpvDecorationInputAttachmentIndex),
                    buffer ? 0 : STORAGE_FORMATS.getOrDefault(spvc_type_get_image_storage_format(base), -1),
                    word(id, SpvDecorationDescriptorSet),
                    word(id, SpvDecorationBinding)));
        }
    }

    private boolean isWritten(int id, Kind kind) {
        if (kind != Kind.STORAGE_BUFFER) {
            return kind == Kind.STORAGE_IMAGE && !spvc_compiler_has_decoration(compiler, id, SpvDecorationNonWritable);
        }
        long address = take(spvc_compiler_get_buffer_block_decorations(compiler, id, out, count));
        return LongStream.range(0, count.get(0))
                .noneMatch(i -> memGetInt(address + i * Integer.BYTES) == SpvDecorationNonWritable);
    }

    private int decoration(int id, int decoration) {
        return spvc_compiler_get_decoration(compiler, id, decoration);
    }

    private int word(int id, int decoration) {
        if (!spvc_compiler_get_binary_offset_for_decoration(compiler, id, decoration, number)) {
            throw new ShaderException(name + " declares a resource with no set or binding; compile it for Vulkan.");
        }
        return number.get(0);
    }

    private static ImageShape shape(long image) {
        return switch (spvc_type_get_image_dimension(image)) {
            case SpvDim3D -> ImageShape.VOLUME;
            case SpvDimCube -> ImageShape.CUBE;
            default -> spvc_type_get_image_arrayed(image) ? ImageShape.ARRAY : ImageShape.FLAT;
        };
    }

    private static Scalar scalar(long type) {
        return switch (spvc_type_get_basetype(type)) {
            case SPVC_BASETYPE_FP32 -> Scalar.FLOAT;
            case SPVC_BASETYPE_INT32 -> Scalar.INT;
            case SPVC_BASETYPE_UINT32 -> Scalar.UINT;
            case SPVC_BASETYPE_BOOLEAN -> Scalar.BOOL;
            default -> Scalar.OTHER;
        };
    }

    private List<Value> pushConstants() {
        List<Value> members = new ArrayList<>();
        for (SpvcReflectedResource block : list(active, SPVC_RESOURCE_TYPE_PUSH_CONSTANT)) {
            long type = spvc_compiler_get_type_handle(compiler, block.base_type_id());
            for (int i = 0; i < spvc_type_get_num_member_types(type); i++) {
                long bytes = take(spvc_compiler_get_declared_struct_member_size(compiler, type, i, out));
                int offset =
                        spvc_compiler_get_member_decoration(compiler, block.base_type_id(), i, SpvDecorationOffset);
                String given = spvc_compiler_get_member_name(compiler, block.base_type_id(), i);
                members.add(new Value(
                        given == null || given.isEmpty() ? "@" + offset : given,
                        offset,
                        scalar(spvc_compiler_get_type_handle(compiler, spvc_type_get_member_type(type, i))),
                        (int) bytes / Integer.BYTES));
            }
        }
        return members;
    }

    private List<Value> constants() {
        long address = take(spvc_compiler_get_specialization_constants(compiler, out, count));
        List<Value> found = new ArrayList<>();
        for (long i = 0; i < count.get(0); i++) {
            var constant = SpvcSpecializationConstant.create(address + i * SpvcSpecializationConstant.SIZEOF);
            int type = spvc_constant_get_type(spvc_compiler_get_constant_handle(compiler, constant.id()));
            String given = spvc_compiler_get_name(compiler, constant.id());
            found.add(new Value(
                    given == null || given.isEmpty() ? "#" + constant.constant_id() : given,
                    constant.constant_id(),
                    scalar(spvc_compiler_get_type_handle(compiler, type)),
                    1));
        }
        // Those that share an id are one constant, which Vulkan lets us set only once.
        List<Value> all = List.copyOf(found);
        found.removeIf(one -> one.name().startsWith("#")
                && all.stream()
                        .anyMatch(other ->
                                other.place() == one.place() && !other.name().startsWith("#")));
        return found;
    }

    private static int length(long type, int resourceType) {
        return resourceType == SPVC_RESOURCE_TYPE_STAGE_OUTPUT && spvc_type_get_num_array_dimensions(type) == 1
                ? spvc_type_get_array_dimension(type, 0)
                : 1;
    }

    private List<Value> located(int resourceType) {
        return list(declared, resourceType).stream()
                .map(variable -> {
                    long type = spvc_compiler_get_type_handle(compiler, variable.type_id());
                    int location = decoration(variable.id(), SpvDecorationLocation);
                    String given = variable.nameString();
                    return new Value(
                            given.isEmpty() ? "@" + location : given,
                            location,
                            scalar(type),
                            spvc_type_get_columns(type) * length(type, resourceType));
                })
                .toList();
    }
}
