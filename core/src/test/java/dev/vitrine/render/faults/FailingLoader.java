package dev.vitrine.render.faults;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Loads a second copy of the engine, which calls {@link Allocations#at} wherever it may take memory from the heap. */
final class FailingLoader extends ClassLoader {
    /** The JDK's and LWJGL's methods that allocate, as far as the engine calls them in a frame. */
    private static final Set<String> ALLOCATING = Set.of(
            "add",
            "addAll",
            "addFirst",
            "put",
            "computeIfAbsent",
            "allocate",
            "copyOf",
            "toList",
            "stream",
            "clone",
            "calloc",
            "wrap",
            "execute");

    FailingLoader() {
        super(FailingLoader.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("dev.vitrine.") || name.startsWith(Allocations.class.getName())) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> known = findLoadedClass(name);
            if (known != null) {
                return known;
            }
            try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
                if (in == null) {
                    throw new ClassNotFoundException(name);
                }
                byte[] bytes = instrument(name.substring(name.lastIndexOf('.') + 1), in.readAllBytes());
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    private static byte[] instrument(String simpleName, byte[] original) {
        var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        var visitor = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return new Marker(super.visitMethod(access, name, type, generic, thrown), simpleName + "." + name);
            }
        };
        new ClassReader(original).accept(visitor, 0);
        return writer.toByteArray();
    }

    private static final class Marker extends MethodVisitor {
        private final String method;
        private int line;

        Marker(MethodVisitor next, String method) {
            super(Opcodes.ASM9, next);
            this.method = method;
        }

        private void mark() {
            super.visitLdcInsn(method + ":" + line);
            super.visitMethodInsn(
                    Opcodes.INVOKESTATIC,
                    Type.getInternalName(Allocations.class),
                    "at",
                    "(Ljava/lang/String;)V",
                    false);
        }

        @Override
        public void visitLineNumber(int number, Label start) {
            line = number;
            super.visitLineNumber(number, start);
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            super.visitTypeInsn(opcode, type);
            // Afterwards, since stack map frames name a new object by the place of its instruction.
            if (opcode == Opcodes.NEW || opcode == Opcodes.ANEWARRAY) {
                mark();
            }
        }

        @Override
        public void visitIntInsn(int opcode, int operand) {
            super.visitIntInsn(opcode, operand);
            if (opcode == Opcodes.NEWARRAY) {
                mark();
            }
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String type, Handle bootstrap, Object... arguments) {
            if (!type.startsWith("()")) {
                mark();
            }
            super.visitInvokeDynamicInsn(name, type, bootstrap, arguments);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
            boolean library = owner.startsWith("java/") || owner.startsWith("org/lwjgl/") || owner.startsWith("[");
            if (library && ALLOCATING.contains(name) && !(owner.endsWith("Buffer") && name.equals("put"))) {
                mark();
            }
            super.visitMethodInsn(opcode, owner, name, type, isInterface);
        }
    }
}
