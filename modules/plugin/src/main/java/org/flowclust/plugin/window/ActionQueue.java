package org.flowclust.plugin.window;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flowclust.internal.work.Monitor;

/**
 * Does the user's actions in their order. They queue, since the click on a button may also end the
 * typing of a name. A failure or Stop drops those that wait.
 */
final class ActionQueue {
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final LatestTaskRunner runner = new LatestTaskRunner(this::failed);
  private final StatusBar status;
  private final Runnable ended;

  /**
   * Creates an empty queue.
   *
   * @param changed is told when an action starts to show its progress
   * @param ended is told when an action has ended, well or not
   */
  ActionQueue(Runnable changed, Runnable ended) {
    this.ended = ended;
    status = new StatusBar(runner, runner::stop, changed);
  }

  StatusBar status() {
    return status;
  }

  <T> void add(Function<Monitor, T> work, Consumer<T> done) {
    waiting.add(
        () ->
            runner.start(
                work,
                result -> {
                  status.end();
                  done.accept(result);
                  ended.run();
                  next();
                }));
    next();
  }

  private void next() {
    if (!runner.isBusy() && !waiting.isEmpty()) {
      status.begin();
      waiting.remove().run();
    }
  }

  private void failed(String why) {
    waiting.clear();
    status.end();
    status.warn(why);
    ended.run();
  }

  boolean isBusy() {
    return runner.isBusy();
  }

  /** Stops all without a word, for when the window turns to another workspace. */
  void drop() {
    waiting.clear();
    runner.drop();
    status.end();
    status.say("");
  }
}
