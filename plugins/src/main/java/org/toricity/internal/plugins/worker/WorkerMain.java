package org.toricity.internal.plugins.worker;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.internal.engine.backend.Channel;
import org.toricity.internal.engine.backend.Daemons;
import org.toricity.internal.engine.backend.LocalChannel;
import org.toricity.internal.engine.backend.Request;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.plugins.jar.PluginJar;
import org.toricity.internal.plugins.process.ParentProcess;

/** The program of a worker process. Its argument is a plugin jar. */
public final class WorkerMain {
  private final ParentProcess host = ParentProcess.connect();
  private final Path jar;
  private final ExecutorService solverThread = Executors.newSingleThreadExecutor(Daemons::thread);
  private @Nullable Channel channel;
  private Budget running = Budget.unlimited();

  private WorkerMain(Path jar) {
    this.jar = jar;
  }

  public static void main(String[] arguments) {
    WorkerMain worker = new WorkerMain(Path.of(arguments[0]));
    worker.host.listen(worker::accept);
  }

  private void accept(Object message) {
    if (message instanceof WorkerMessage.Call call) {
      Budget budget = Budget.of(Duration.ofNanos(call.nanos()));
      solverThread.execute(() -> reply(call.request(), budget));
      running = budget;
    } else {
      running.cancel();
    }
  }

  private void reply(Request request, Budget budget) {
    try {
      send(answer(request, budget));
    } catch (OutOfMemoryError exhausted) {
      host.releaseReserve();
      send(new WorkerMessage.Failed(SolverFailure.of(exhausted).reason()));
    }
  }

  private WorkerMessage answer(Request request, Budget budget) {
    try {
      if (channel == null) {
        channel = new LocalChannel(PluginJar.inspect(jar).load());
      }
      return new WorkerMessage.Done(
          channel.call(request, budget, item -> send(new WorkerMessage.Item(item))));
    } catch (Budget.Exceeded outOfTime) {
      return new WorkerMessage.Stopped();
    } catch (SolverFailure failure) {
      // For the plugin's author. The host discards this unless TORICITY_DEBUG is set.
      failure.printStackTrace(System.err);
      return new WorkerMessage.Failed(failure.reason());
    }
  }

  private void send(WorkerMessage message) {
    try {
      host.send(message);
    } catch (RuntimeException | OutOfMemoryError unsendable) {
      host.releaseReserve();
      send(new WorkerMessage.Failed(SolverFailure.of(unsendable).reason()));
    }
  }
}
