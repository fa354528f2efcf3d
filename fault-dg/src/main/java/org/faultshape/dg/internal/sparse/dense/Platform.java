package org.faultshape.dg.internal.sparse.dense;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** What this processor and virtual machine offer to the kernels. */
final class Platform {
  /** Without the instruction, {@link Math#fma} falls back on {@code BigDecimal}. */
  static final boolean HAS_FMA = hasFma();

  private Platform() {}

  /** Returns {@code a b + c}. */
  static double multiplyAdd(double a, double b, double c) {
    return HAS_FMA ? Math.fma(a, b, c) : a * b + c;
  }

  private static boolean hasFma() {
    if (!hasModule("jdk.management")) {
      return false;
    }
    try {
      var machine = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return machine != null && Boolean.parseBoolean(machine.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException notHotSpot) {
      return false;
    }
  }

  /** Loads by name, because the class is compiled after this one and links only with its module. */
  static Optional<DenseKernel> loadVectorKernel() {
    if (!HAS_FMA || !hasModule("jdk.incubator.vector")) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Class.forName(Platform.class.getPackageName() + ".VectorKernel")
              .asSubclass(DenseKernel.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError incubatingApiChanged) {
      return Optional.empty();
    }
  }

  private static boolean hasModule(String name) {
    return ModuleLayer.boot().findModule(name).isPresent();
  }
}
