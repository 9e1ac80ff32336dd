package jp.kenshin.store.internal.database;

import jakarta.persistence.SharedCacheMode;
import jakarta.persistence.ValidationMode;
import jakarta.persistence.spi.ClassTransformer;
import jakarta.persistence.spi.PersistenceUnitInfo;
import java.net.URL;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import javax.sql.DataSource;
import jp.kenshin.store.internal.jdbc.Dialect;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Describes the entities to EclipseLink, in place of a persistence.xml that it cannot find in OSGi.
 */
@NonNullByDefault({})
final class PersistenceUnit implements PersistenceUnitInfo {
  private final String name = "kenshin-" + UUID.randomUUID();
  private final List<String> classes;
  private final Dialect dialect;
  private final DataSource source;

  PersistenceUnit(List<String> classes, Dialect dialect, DataSource source) {
    this.classes = classes;
    this.dialect = dialect;
    this.source = source;
  }

  @Override
  public Properties getProperties() {
    Properties settings = new Properties();
    settings.put("eclipselink.classloader", getClassLoader());
    settings.setProperty("eclipselink.session-name", name);
    settings.setProperty("eclipselink.weaving", "false");
    settings.setProperty("eclipselink.logging.level", "OFF");
    settings.setProperty("eclipselink.target-server", "None");
    settings.setProperty("eclipselink.jdbc.batch-writing", "JDBC");
    settings.setProperty("eclipselink.jdbc.batch-writing.size", "500");
    settings.setProperty("eclipselink.jdbc.bind-parameters", "true");
    settings.setProperty("eclipselink.jdbc.force-bind-parameters", "true");
    settings.setProperty(
        "eclipselink.target-database",
        "org.eclipse.persistence.platform.database."
            + (dialect == Dialect.H2 ? "H2Platform" : "PostgreSQLPlatform"));
    return settings;
  }

  /** Other processes write too, so nothing may be cached between transactions. */
  @Override
  public SharedCacheMode getSharedCacheMode() {
    return SharedCacheMode.NONE;
  }

  @Override
  public String getPersistenceUnitName() {
    return name;
  }

  @Override
  public String getPersistenceProviderClassName() {
    return null;
  }

  @Override
  public String getScopeAnnotationName() {
    return null;
  }

  @Override
  public List<String> getQualifierAnnotationNames() {
    return List.of();
  }

  @Override
  @SuppressWarnings({"removal", "deprecation"}) // The interface still demands this type.
  public jakarta.persistence.spi.PersistenceUnitTransactionType getTransactionType() {
    return jakarta.persistence.spi.PersistenceUnitTransactionType.RESOURCE_LOCAL;
  }

  @Override
  public DataSource getJtaDataSource() {
    return null;
  }

  @Override
  public DataSource getNonJtaDataSource() {
    return source;
  }

  @Override
  public List<String> getMappingFileNames() {
    return List.of();
  }

  @Override
  public List<URL> getJarFileUrls() {
    return List.of();
  }

  @Override
  public URL getPersistenceUnitRootUrl() {
    return PersistenceUnit.class.getProtectionDomain().getCodeSource().getLocation();
  }

  @Override
  public List<String> getManagedClassNames() {
    return classes;
  }

  @Override
  public boolean excludeUnlistedClasses() {
    return true;
  }

  @Override
  public ValidationMode getValidationMode() {
    return ValidationMode.NONE;
  }

  @Override
  public String getPersistenceXMLSchemaVersion() {
    return "3.2";
  }

  @Override
  public ClassLoader getClassLoader() {
    return PersistenceUnit.class.getClassLoader();
  }

  @Override
  public void addTransformer(ClassTransformer transformer) {
    throw new UnsupportedOperationException("Weaving is off");
  }

  @Override
  public ClassLoader getNewTempClassLoader() {
    return getClassLoader();
  }
}
