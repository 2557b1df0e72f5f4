package org.dispersa.source.sem.internal;

/** How an end is held. A pin holds a rod's end, and the twist, as a clamp does. */
enum Support {
  FREE,
  PINNED,
  CLAMPED;

  /** Whether it holds a degree of freedom: 0 is the displacement, 1 the rotation, 2 the twist. */
  boolean holds(int freedom) {
    return this == CLAMPED || this == PINNED && freedom != 1;
  }
}
