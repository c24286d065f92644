package dev.bough;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Loads the core afresh with a count of the branches that each method takes. So the steps of an
 * algorithm are measured without a clock, and without relying on its code to report them.
 */
public final class Instrumented extends ClassLoader {
  private static final int MAX_METHODS = 1 << 12;
  private static final long[] STEPS = new long[MAX_METHODS];
  private static int longestArray;

  private final List<String> methods = new ArrayList<>();
  private final Map<String, Set<String>> libraryCalls = new HashMap<>();
  private final String watchedMethod;

  /** Makes a loader that also watches the length of the arrays that one method returns. */
  public Instrumented(String watchedMethod) {
    super(Instrumented.class.getClassLoader());
    this.watchedMethod = watchedMethod;
  }

  /** Called by instrumented code. */
  public static void step(int method) {
    STEPS[method]++;
  }

  /** Called by instrumented code. */
  public static void returned(int length) {
    longestArray = Math.max(longestArray, length);
  }

  /** Runs a static method of a test class on one thread, and returns the steps of each method. */
  public Map<String, Long> steps(Class<?> type, String name, Object... arguments)
      throws ReflectiveOperationException {
    Arrays.fill(STEPS, 0);
    longestArray = 0;
    for (Method method : loadClass(type.getName()).getDeclaredMethods()) {
      if (method.getName().equals(name)) {
        method.setAccessible(true);
        method.invoke(null, arguments);
      }
    }
    Map<String, Long> steps = new TreeMap<>();
    for (int method = 0; method < methods.size(); method++) {
      if (STEPS[method] > 0) {
        steps.merge(methods.get(method), STEPS[method], Long::sum);
      }
    }
    return steps;
  }

  public int longestArray() {
    return longestArray;
  }

  /** Returns the methods of the JDK that a method calls, inside which no steps are counted. */
  public Set<String> libraryCalls(String method) {
    return libraryCalls.getOrDefault(method, Set.of());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("dev.bough.") || name.startsWith(Instrumented.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      new ClassReader(file).accept(name.contains("Test") ? writer : new Counter(name, writer), 0);
      byte[] code = writer.toByteArray();
      return defineClass(name, code, 0, code.length);
    } catch (IOException failure) {
      throw new ClassNotFoundException(name, failure);
    }
  }

  private final class Counter extends ClassVisitor {
    private final String className;

    Counter(String className, ClassVisitor next) {
      super(Opcodes.ASM9, next);
      this.className = className.substring("dev.bough.".length());
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String type, String generic, String[] thrown) {
      String method = className + "." + name;
      int number = methods.size();
      methods.add(method);
      return new MethodVisitor(
          Opcodes.ASM9, super.visitMethod(access, name, type, generic, thrown)) {
        @Override
        public void visitCode() {
          super.visitCode();
          count();
        }

        @Override
        public void visitJumpInsn(int opcode, Label label) {
          count();
          super.visitJumpInsn(opcode, label);
        }

        @Override
        public void visitInsn(int opcode) {
          if (opcode == Opcodes.ARETURN && method.equals(watchedMethod)) {
            super.visitInsn(Opcodes.DUP);
            super.visitInsn(Opcodes.ARRAYLENGTH);
            call("returned");
          }
          super.visitInsn(opcode);
        }

        @Override
        public void visitMethodInsn(
            int opcode, String owner, String called, String calledType, boolean isInterface) {
          if (owner.startsWith("java/")) {
            libraryCalls
                .computeIfAbsent(method, any -> new TreeSet<>())
                .add(owner.substring(owner.lastIndexOf('/') + 1) + "." + called);
          }
          super.visitMethodInsn(opcode, owner, called, calledType, isInterface);
        }

        private void count() {
          super.visitLdcInsn(number);
          call("step");
        }

        private void call(String counter) {
          super.visitMethodInsn(
              Opcodes.INVOKESTATIC, "dev/bough/Instrumented", counter, "(I)V", false);
        }
      };
    }
  }
}
