package jp.kenshin.installer.internal;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Puts into words why the framework will not run a bundle. */
final class Diagnosis {
  private static final String PACKAGE = PackageNamespace.PACKAGE_NAMESPACE;

  private final BundleContext context;
  private final ServiceComponentRuntime components;

  Diagnosis(BundleContext context, ServiceComponentRuntime components) {
    this.context = context;
    this.components = components;
  }

  /**
   * A bundle that imports what it exports could be wired to its predecessor, and bill the old
   * prices.
   */
  void requireOwnClasses(Bundle bundle) {
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    for (BundleCapability export : revision.getDeclaredCapabilities(PACKAGE)) {
      if (revision.getDeclaredRequirements(PACKAGE).stream()
          .anyMatch(need -> need.matches(export))) {
        throw Refusal.of(
            "パッケージ {0} を公開し、かつ参照しています。Export-Package から外してください",
            "it both exports and imports {0}; take that out of Export-Package",
            String.valueOf(export.getAttributes().get(PACKAGE)));
      }
    }
  }

  Text unresolved(Bundle bundle) {
    FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
    List<String> missing = new ArrayList<>();
    for (BundleRequirement need :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      if (!need.getDirectives().containsKey(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE)
          && wiring.findProviders(need).isEmpty()) {
        missing.add(
            readable(
                need.getDirectives()
                    .getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, need.getNamespace())));
      }
    }
    if (missing.isEmpty()) {
      return Text.of(
          "依存関係を解決できません。singleton 指定や uses 制約が稼働中のバンドルと衝突しています",
          "it does not resolve: a singleton or uses constraint conflicts with a running bundle");
    }
    String needs = String.join("; ", missing);
    if (needs.contains("jp.kenshin.kernel")) {
      return Text.of(
          "この Kenshin の料金 API は {0} ですが、別のバージョンを必要とします: {1}。Kenshin を更新するか、この API でビルドし直してください",
          "it needs another version of the tariff API than this Kenshin's {0}: {1}. Upgrade Kenshin, or rebuild the bundle against this API",
          apiVersion(),
          needs);
    }
    return Text.of("依存関係を解決できません。不足: {0}", "it does not resolve; it needs {0}", needs);
  }

  Text inactive(Bundle bundle) {
    for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
      for (ComponentConfigurationDTO state : components.getComponentConfigurationDTOs(component)) {
        if (state.failure != null) {
          return failure(
              state
                  .failure
                  .lines()
                  .filter(line -> !line.startsWith("\t"))
                  .reduce("", (outer, inner) -> inner)
                  .replace("Caused by: ", ""));
        }
        if (state.unsatisfiedReferences.length > 0) {
          return failure(
              component.name + ": unsatisfied @Reference " + state.unsatisfiedReferences[0].name);
        }
      }
    }
    return Text.of(
        "起動しても TariffSet を提供しません。コンポーネントのクラスと public なコンストラクターを確かめてください",
        "it fails to activate, and provides no TariffSet; check its component's class and public constructor");
  }

  static Text failure(String cause) {
    return Text.of("起動に失敗しました（{0}）", "it fails to activate ({0})", cause);
  }

  static String rootCause(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause == null ? thrown.toString() : rootCause(cause);
  }

  /**
   * Turns {@code (&(osgi.wiring.package=a.b)(version>=2.0.0)(!(version>=3.0.0)))} into {@code a.b
   * >=2.0.0 <3.0.0}.
   */
  static String readable(String filter) {
    return filter
        .replaceAll("\\(!\\((?:bundle-)?version>=([^)]*)\\)\\)", " <$1")
        .replaceAll("\\((?:bundle-)?version(>?=[^)]*)\\)", " $1")
        .replaceAll("osgi\\.[a-z.]+=|[()&]", "");
  }

  /** The kernel's version is that of the newest of its packages. */
  private static String apiVersion() {
    Version kernel = FrameworkUtil.getBundle(TariffSet.class).getVersion();
    return kernel.getMajor() + "." + kernel.getMinor();
  }
}
