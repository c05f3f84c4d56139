package org.toricity.internal.plugins.worker;

import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.internal.engine.backend.Channel;
import org.toricity.internal.engine.backend.Daemons;
import org.toricity.internal.engine.backend.LocalChannel;
import org.toricity.internal.engine.backend.Request;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.plugins.jar.PluginJar;

/**
 * The program of a worker process. Its arguments are a plugin jar and the worker's scratch folder.
 */
public final class WorkerMain {
  private final OutputStream host = new FileOutputStream(FileDescriptor.out);
  private final Path jar;
  private final Path scratch;
  private final ExecutorService solverThread = Executors.newSingleThreadExecutor(Daemons::thread);
  private @Nullable Channel channel;

  /** Given up when a solver has filled the heap and holds on to it, to leave room for saying so. */
  private final AtomicReference<byte @Nullable []> reserve =
      new AtomicReference<>(new byte[1 << 20]);

  private WorkerMain(Path jar, Path scratch) {
    this.jar = jar;
    this.scratch = scratch;
  }

  public static void main(String[] arguments) {
    DataInputStream input = new DataInputStream(System.in);
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    new WorkerMain(Path.of(arguments[0]), Path.of(arguments[1])).serve(input);
  }

  private void serve(DataInputStream input) {
    // A signal to the whole process group may end the host before it has tidied up.
    Runtime.getRuntime().addShutdownHook(new Thread(this::vanish));
    Budget running = Budget.unlimited();
    try {
      while (true) {
        if (Wire.receive(input) instanceof Message.Call call) {
          Budget budget = Budget.of(Duration.ofNanos(call.nanos()));
          solverThread.execute(() -> reply(call.request(), budget));
          running = budget;
        } else {
          running.cancel();
        }
      }
    } catch (IOException | OutOfMemoryError hostIsGoneOrTooLarge) {
      vanish();
    }
  }

  private void reply(Request request, Budget budget) {
    try {
      send(answer(request, budget));
    } catch (OutOfMemoryError exhausted) {
      reserve.set(null);
      send(new Message.Failed(SolverFailure.of(exhausted).reason()));
    }
  }

  private Message answer(Request request, Budget budget) {
    try {
      if (channel == null) {
        channel = new LocalChannel(PluginJar.inspect(jar).load());
      }
      return new Message.Done(channel.call(request, budget, item -> send(new Message.Item(item))));
    } catch (Budget.Exceeded outOfTime) {
      return new Message.Stopped();
    } catch (SolverFailure failure) {
      // For the plugin's author. The host discards this unless TORICITY_DEBUG is set.
      failure.printStackTrace(System.err);
      return new Message.Failed(failure.reason());
    }
  }

  private void send(Message message) {
    try {
      Wire.send(host, message);
    } catch (IOException hostIsGone) {
      vanish();
    } catch (RuntimeException | OutOfMemoryError unsendable) {
      reserve.set(null);
      send(new Message.Failed(SolverFailure.of(unsendable).reason()));
    }
  }

  private void vanish() {
    reserve.set(null);
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Scratch.delete(scratch);
    Runtime.getRuntime().halt(1);
  }
}
