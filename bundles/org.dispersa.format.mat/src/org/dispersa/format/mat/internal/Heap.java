package org.dispersa.format.mat.internal;

import java.nio.ByteBuffer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import us.hebi.matlab.mat.format.BufferAllocator;

/**
 * Keeps the library's buffers on the heap, where they count against its limit and are collected.
 */
@NonNullByDefault({})
final class Heap implements BufferAllocator {
  @Override
  public ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocate(bytes);
  }

  @Override
  public void release(ByteBuffer buffer) {
    // The garbage collector frees it.
  }
}
