package org.coresets.weka.internal.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import weka.core.Memory;

class HeapGuardTest {
  @Test
  void garbageDoesNotSetOffWekasMemoryAlarm() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xms256m",
                "-Xmx256m",
                "-Xmn240m",
                "-XX:SurvivorRatio=30",
                "-cp",
                System.getProperty("java.class.path"),
                Litterer.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("alarm with the guard: false", "alarm without: true");
  }

  /** Runs in a JVM that collects nothing until its heap is nearly full. */
  static final class Litterer {
    static volatile byte[] litter = new byte[0];

    private Litterer() {}

    public static void main(String[] arguments) throws Exception {
      System.out.println("alarm with the guard: " + HeapGuard.during(Litterer::setsOffAlarm));
      System.out.println("alarm without: " + setsOffAlarm());
    }

    private static boolean setsOffAlarm() {
      Memory alarm = new Memory();
      for (int megabytes = 0; megabytes < 300; megabytes++) {
        litter = new byte[1 << 20];
        if (alarm.isOutOfMemory()) {
          return true;
        }
      }
      return false;
    }
  }
}
