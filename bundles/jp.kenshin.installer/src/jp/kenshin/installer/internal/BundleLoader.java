package jp.kenshin.installer.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import jp.kenshin.kernel.rate.Tables;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.tariffs.TariffJar;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Brings a jar to life in the running framework, or says why it cannot and leaves no trace. */
final class BundleLoader {
  private static final String LOCATION = "kenshin-tariff:";
  private static final Pattern SET_ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");

  private final BundleContext context;
  private final Diagnosis diagnosis;
  private final AtomicLong loads = new AtomicLong();

  BundleLoader(BundleContext context, ServiceComponentRuntime components) {
    this.context = context;
    this.diagnosis = new Diagnosis(context, components);
  }

  /** Whether the bundle came through here, and not with the product. */
  static boolean loaded(Bundle bundle) {
    return bundle.getLocation().startsWith(LOCATION);
  }

  TariffBundle load(TariffJar jar) {
    return load(jar, tariff -> {});
  }

  /**
   * Also loads every class and asks for every declaration, so that a fault shows now and not in a
   * run.
   */
  TariffBundle loadAndProve(TariffJar jar) {
    return load(jar, loaded -> prove(jar, loaded));
  }

  static void unload(Bundle bundle) {
    try {
      bundle.uninstall();
    } catch (BundleException | IllegalStateException e) {
      Logger.getLogger(BundleLoader.class.getName())
          .log(Level.WARNING, "Cannot uninstall " + bundle, e);
    }
  }

  private TariffBundle load(TariffJar jar, Consumer<TariffBundle> proof) {
    Bundle bundle;
    try (InputStream content = jar.open()) {
      bundle =
          context.installBundle(
              LOCATION + loads.incrementAndGet() + "/" + jar.symbolicName(), content);
    } catch (BundleException | IOException e) {
      throw refusal(
          jar,
          Text.of(
              "バンドルとして読めません（{0}）", "it cannot be read as a bundle ({0})", Diagnosis.rootCause(e)),
          e);
    }
    try {
      TariffBundle loaded = new TariffBundle(bundle, activate(bundle), jar.file());
      proof.accept(loaded);
      return loaded;
    } catch (Refusal e) {
      unload(bundle);
      throw refusal(jar, e.reason(), e);
    } catch (BundleException | RuntimeException | LinkageError | AssertionError e) {
      unload(bundle);
      throw refusal(jar, Diagnosis.failure(Diagnosis.rootCause(e)), e);
    }
  }

  private TariffSet activate(Bundle bundle) throws BundleException {
    diagnosis.requireOwnClasses(bundle);
    if (!context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(List.of(bundle))) {
      throw new Refusal(diagnosis.unresolved(bundle));
    }
    bundle.start(Bundle.START_TRANSIENT);
    List<TariffSet> sets = new ArrayList<>();
    ServiceReference<?>[] services = bundle.getRegisteredServices();
    for (ServiceReference<?> service : services == null ? new ServiceReference<?>[0] : services) {
      if (context.getService(service) instanceof TariffSet set) {
        sets.add(set);
      }
    }
    if (sets.isEmpty()) {
      throw new Refusal(diagnosis.inactive(bundle));
    }
    if (sets.size() > 1) {
      throw Refusal.of(
          "TariffSet を {0} 個提供しています。1 個にしてください",
          "it provides {0} tariff sets; a bundle has one", sets.size());
    }
    String id = sets.get(0).id();
    if (!SET_ID.matcher(id).matches()) {
      throw Refusal.of(
          "セット名「{0}」は 40 文字以内の英小文字・数字・ハイフンにしてください",
          "its id \"{0}\" must be at most 40 lower-case letters, digits and hyphens", id);
    }
    return sets.get(0);
  }

  private static void prove(TariffJar jar, TariffBundle loaded) {
    for (String name : jar.classes()) {
      try {
        loaded.bundle().loadClass(name);
      } catch (ClassNotFoundException e) {
        throw new Refusal(Diagnosis.failure(e.toString()), e);
      }
    }
    TariffSet set = loaded.tariff();
    List<Supplier<?>> declarations =
        List.of(
            set::label,
            set::contractFields,
            set::readingFields,
            set::rates,
            set::tables,
            set::events,
            set::payment,
            set::workflows,
            set::examples,
            () -> set.plans(Tables.NONE),
            () -> set.plans(set.exampleTables()));
    declarations.forEach(
        declaration ->
            Objects.requireNonNull(declaration.get(), "A method of its TariffSet returned null"));
  }

  private static Refusal refusal(TariffJar jar, Text why, Throwable cause) {
    return new Refusal(
        Text.of("{0} は使えません: {1}", "{0} cannot be used: {1}", jar.file(), why), cause);
  }
}
