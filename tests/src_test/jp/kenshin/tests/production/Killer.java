package jp.kenshin.tests.production;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.Method;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VMDisconnectedException;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.IllegalConnectorArgumentsException;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Runs a process under the JDK's debugger, and kills it with SIGKILL when it reaches a place for
 * the nth time. So a moment is the same on any machine, and the product needs no hook for it.
 */
final class Killer implements AutoCloseable {
  /** The places where a death would matter. */
  enum Place {
    STATEMENT("jp.kenshin.store.internal.jdbc.Sql", "update", "batch"),
    H2_COMMIT("jp.kenshin.store.internal.database.Embedded", "sync"),
    H2_WRITTEN_BUT_NOT_SYNCED("org.h2.engine.Database", "sync"),
    POSTGRESQL_COMMIT("org.postgresql.jdbc.PgConnection", "commit"),
    RENAME("jp.kenshin.store.internal.backup.Durably", "move");

    private final String type;
    private final Set<String> methods;

    Place(String type, String... methods) {
      this.type = type;
      this.methods = Set.of(methods);
    }
  }

  /** The nth time at a place, from 1. */
  record Moment(Place place, int nth) {}

  private static final int KILLED = 128 + 9;
  private static final long PATIENCE = TimeUnit.MINUTES.toMillis(5);

  private final Process process;
  private final VirtualMachine machine;
  private final Path output;
  private final Map<Place, Integer> visits = new EnumMap<>(Place.class);

  /** The process stands still until {@link #runTo} or {@link #runToEnd}. */
  Killer(ProcessBuilder builder) throws IOException, IllegalConnectorArgumentsException {
    ListeningConnector connector =
        Bootstrap.virtualMachineManager().listeningConnectors().stream()
            .filter(one -> one.name().endsWith("SocketListen"))
            .findFirst()
            .orElseThrow();
    Map<String, Connector.Argument> arguments = connector.defaultArguments();
    arguments.get("localAddress").setValue("127.0.0.1");
    arguments.get("timeout").setValue(Long.toString(PATIENCE));
    String address = connector.startListening(arguments);
    try {
      String port = address.substring(address.lastIndexOf(':') + 1);
      builder
          .environment()
          .put("JDK_JAVA_OPTIONS", "-agentlib:jdwp=transport=dt_socket,address=127.0.0.1:" + port);
      output = Files.createTempFile("kenshin", ".out");
      process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
      machine = connector.accept(arguments);
    } finally {
      connector.stopListening(arguments);
    }
    for (Place place : Place.values()) {
      ClassPrepareRequest request = machine.eventRequestManager().createClassPrepareRequest();
      request.addClassFilter(place.type);
      enable(request, place);
    }
  }

  /** Lets the job finish, and returns how often it came to each place. */
  Map<Place, Integer> runToEnd() throws InterruptedException, IOException {
    run(null);
    assertThat(process.waitFor()).as(Files.readString(output)).isZero();
    return visits;
  }

  /** Leaves the thread that comes to this moment standing there. */
  void runTo(Moment moment) throws InterruptedException, IOException {
    assertThat(run(moment)).as("%s is reached: %s", moment, Files.readString(output)).isTrue();
  }

  void kill() throws InterruptedException {
    assertThat(process.destroyForcibly().waitFor()).isEqualTo(KILLED);
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    Files.delete(output);
  }

  private boolean run(Moment wanted) throws InterruptedException {
    try {
      while (true) {
        EventSet events = machine.eventQueue().remove(PATIENCE);
        assertThat(events).as("the process goes on").isNotNull();
        for (Event event : events) {
          if (event instanceof VMDisconnectEvent) {
            return false;
          } else if (event instanceof ClassPrepareEvent loaded) {
            watch(loaded.referenceType(), placeOf(event));
          } else if (event instanceof BreakpointEvent
              && new Moment(placeOf(event), visits.merge(placeOf(event), 1, Integer::sum))
                  .equals(wanted)) {
            return true;
          }
        }
        events.resume();
      }
    } catch (VMDisconnectedException ended) {
      return false;
    }
  }

  private void watch(ReferenceType type, Place place) {
    for (String name : place.methods) {
      List<Method> methods = type.methodsByName(name);
      assertThat(methods).as("%s.%s", place.type, name).isNotEmpty();
      methods.forEach(
          method ->
              enable(
                  machine.eventRequestManager().createBreakpointRequest(method.location()), place));
    }
  }

  private static void enable(EventRequest request, Place place) {
    request.putProperty(Place.class, place);
    request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
    request.enable();
  }

  private static Place placeOf(Event event) {
    return (Place) event.request().getProperty(Place.class);
  }
}
