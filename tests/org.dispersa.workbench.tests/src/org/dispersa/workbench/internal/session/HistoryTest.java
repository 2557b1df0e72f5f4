package org.dispersa.workbench.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.dispersa.study.Study;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private final History history = new History(titled(""));

  private static Study titled(String title) {
    return Study.EMPTY.withTitle(title);
  }

  @Test
  void theKeystrokesOfOneGestureAreUndoneTogether() {
    history.change(titled("a"), "first");
    history.change(titled("ab"), "first");
    history.change(titled("abc"), "second");
    history.undo();
    assertEquals(titled("ab"), history.present());
    history.undo();
    assertEquals(titled(""), history.present());
    assertFalse(history.canUndo());
    history.redo();
    assertEquals(titled("ab"), history.present());
  }

  @Test
  void aChangeAfterUndoIsAStepOfItsOwnAndEndsRedo() {
    history.change(titled("a"), "typing");
    history.undo();
    history.change(titled("b"), "typing");
    assertFalse(history.canRedo());
    history.undo();
    assertEquals(titled(""), history.present());
  }

  @Test
  void aGestureThatEndsWhereItBeganLeavesNoStep() {
    history.change(titled("a"), "typing");
    history.change(titled(""), "typing");
    assertFalse(history.canUndo());
  }
}
