package jp.kenshin.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
  @TempDir Path home;

  @BeforeEach
  void layOutAProduct() throws IOException {
    Path list =
        Files.createDirectories(
            home.resolve("configuration/org.eclipse.equinox.simpleconfigurator"));
    Files.writeString(
        list.resolve("bundles.info"),
        """
        #version=1
        office,1.0.0,plugins/office.jar,4,true
        org.eclipse.osgi,3.0.0,plugins/osgi.jar,-1,true
        scr,2.0.0,plugins/scr.jar,2,true
        swt,3.0.0,plugins/swt.jar,4,false
        """);
    Path feature =
        Files.createDirectories(home.resolve("features/jp.kenshin.desktop.feature_1.0.0"));
    Files.writeString(feature.resolve("feature.xml"), "<feature><plugin\n id=\"swt\"/></feature>");
  }

  @Test
  void aHeadlessCommandLeavesOutTheDesktopFeature() throws IOException {
    assertThat(new Installation(home).bundles(false))
        .extracting(Installation.Entry::name)
        .containsExactly("scr", "office");
  }

  @Test
  void theDesktopHasEverythingInStartOrder() throws IOException {
    assertThat(new Installation(home).bundles(true))
        .extracting(Installation.Entry::name)
        .containsExactly("scr", "office", "swt");
  }
}
