package org.dispersa.workbench.internal.session;

import java.util.ArrayDeque;
import java.util.Deque;
import org.dispersa.study.Study;
import org.eclipse.jdt.annotation.Nullable;

/** A study with the states that undo and redo lead to. */
final class History {
  private final Deque<Study> past = new ArrayDeque<>();
  private final Deque<Study> future = new ArrayDeque<>();
  private Study present;
  private @Nullable Object lastGesture;

  History(Study study) {
    present = study;
  }

  Study present() {
    return present;
  }

  /** Moves on to another state. Successive changes of one gesture are undone together. */
  void change(Study study, Object gesture) {
    if (!gesture.equals(lastGesture)) {
      past.push(present);
    }
    present = study;
    future.clear();
    lastGesture = gesture;
    if (present.equals(past.peek())) {
      past.pop();
      lastGesture = null;
    }
  }

  boolean canUndo() {
    return !past.isEmpty();
  }

  boolean canRedo() {
    return !future.isEmpty();
  }

  void undo() {
    move(past, future);
  }

  void redo() {
    move(future, past);
  }

  private void move(Deque<Study> from, Deque<Study> to) {
    if (!from.isEmpty()) {
      to.push(present);
      present = from.pop();
      lastGesture = null;
    }
  }
}
