package jp.kenshin.tests.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import jp.kenshin.installer.internal.HotCatalogue;
import jp.kenshin.kernel.rate.Tables;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.catalogue.TariffCatalogue;
import jp.kenshin.office.tariffs.TariffInstaller;
import jp.kenshin.office.tariffs.TariffJar;
import jp.kenshin.tests.support.Product;
import org.eclipse.osgi.launch.Equinox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** A swap in the middle of a run, which only a test inside the process can time. */
class LeaseIT {
  private static final Path PLUGINS = Product.LAUNCHER.getParent().resolveSibling("plugins");

  @TempDir Path temp;
  private Equinox framework;
  private HotCatalogue catalogue;

  @BeforeEach
  void startAFrameworkThatSharesOurKernel() throws Exception {
    String shared =
        String.join(
            ",",
            exports("jp.kenshin.kernel"),
            exports("org.osgi.service.component"),
            exports("org.osgi.util.promise"),
            exports("org.osgi.util.function"));
    framework =
        new Equinox(
            Map.of(
                "org.osgi.framework.storage",
                temp.resolve("osgi").toString(),
                "org.osgi.framework.bsnversion",
                "multiple",
                "org.osgi.framework.system.packages.extra",
                shared));
    framework.start();
    BundleContext context = framework.getBundleContext();
    context.installBundle(plugin("org.apache.felix.scr").toUri().toString()).start();
    ComponentContext component =
        (ComponentContext)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ComponentContext.class},
                (proxy, method, arguments) -> context);
    catalogue =
        new HotCatalogue(
            component,
            context.getService(context.getServiceReference(ServiceComponentRuntime.class)));
    catalogue.follow(temp.resolve("data"));
  }

  @AfterEach
  void stop() throws Exception {
    framework.stop();
    framework.waitForStop(0);
  }

  @Test
  void aRunAndItsWorkersEndOnTheVersionThatItBeganWith() throws IOException {
    install(ExampleJar.BUILT);
    try (TariffCatalogue.Lease run = catalogue.lease()) {
      install(ExampleJar.version("1.1.0").saveAs(temp.resolve("next.jar")));
      assertThat(CompletableFuture.supplyAsync(this::versions).join()).containsExactly("1.0.0");
      assertThat(run.sets().require("hinata").tariff().plans(Tables.NONE)).hasSize(2);
    }
    try (TariffCatalogue.Lease run = catalogue.lease()) {
      catalogue.remove("hinata");
      assertThat(versions())
          .containsExactly(run.sets().require("hinata").version())
          .containsExactly("1.1.0");
    }
    assertThat(versions()).isEmpty();
  }

  private void install(Path jar) {
    try (TariffInstaller.Trial trial = catalogue.tryOut(TariffJar.read(jar))) {
      trial.install();
    }
  }

  private List<String> versions() {
    try (TariffCatalogue.Lease lease = catalogue.lease()) {
      return lease.sets().all().stream().map(InstalledSet::version).toList();
    }
  }

  private static String exports(String bundle) throws IOException {
    try (JarFile jar = new JarFile(plugin(bundle).toFile())) {
      return jar.getManifest().getMainAttributes().getValue("Export-Package");
    }
  }

  private static Path plugin(String name) throws IOException {
    try (Stream<Path> jars = Files.list(PLUGINS)) {
      return jars.filter(jar -> jar.getFileName().toString().startsWith(name + "_"))
          .findFirst()
          .orElseThrow();
    }
  }
}
