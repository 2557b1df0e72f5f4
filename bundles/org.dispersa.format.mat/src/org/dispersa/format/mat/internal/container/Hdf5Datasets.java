package org.dispersa.format.mat.internal.container;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import java.io.EOFException;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;

/** Fetches the bytes of HDF5 datasets, where jHDF itself would put each on the heap whole. */
final class Hdf5Datasets {
  private Hdf5Datasets() {}

  /** Given a plain channel, jHDF reads each chunk instead of mapping it and so holding the file. */
  static HdfFile open(Contents contents) throws IOException {
    SeekableByteChannel channel = Files.newByteChannel(contents.file());
    try {
      return new HdfFile(channel, URI.create("input"));
    } catch (RuntimeException | OutOfMemoryError e) {
      channel.close();
      throw unreadable(contents, e);
    }
  }

  static InputException unreadable(Contents contents, Throwable failure) {
    return new InputException(
        contents.file(),
        "this HDF5 file is cut short, damaged, or of a kind that cannot be read: "
            + Contents.causeOf(failure));
  }

  /** The dataset's elements, with the last index running fastest. They outlive the open file. */
  static Deferred<Bytes> bytesOf(Dataset dataset, HdfFile within, Contents contents) {
    long size = Math.multiplyExact(dataset.getSize(), dataset.getDataType().getSize());
    if (dataset instanceof ContiguousDataset plain) {
      long start = within.getUserBlockSize() + plain.getDataAddress();
      return new Deferred<>(() -> contents.storage().read(contents.file(), start, size));
    }
    long address = dataset.getAddress();
    return new Deferred<>(
        () -> {
          try (HdfFile hdf = open(contents)) {
            DatasetBase again = (DatasetBase) hdf.getNodeByAddress(address);
            Bytes bytes =
                again instanceof ChunkedDataset chunked
                    ? unpack(chunked, contents.storage().allocate(contents.file(), size), contents)
                    : Bytes.of(again.getDataBuffer());
            if (bytes.size() < size) {
              throw new EOFException();
            }
            return bytes;
          }
        });
  }

  private static Bytes unpack(ChunkedDataset dataset, Bytes all, Contents contents)
      throws IOException {
    int[] whole = dataset.getDimensions();
    int[] chunk = dataset.getChunkDimensions();
    int element = dataset.getDataType().getSize();
    int last = whole.length - 1;
    int[] corner = new int[whole.length];
    int[] ones = IntStream.of(chunk).map(length -> 1).toArray();
    do {
      contents.task().checkCancelled();
      // A chunk that was never written is refused here, since zeros in its place are no data.
      byte[] bytes = dataset.getDecompressedChunk(corner);
      if (bytes.length != IntStream.of(chunk).asLongStream().reduce(element, Math::multiplyExact)) {
        throw new IOException("a chunk does not hold what its dimensions declare");
      }
      int[] inside =
          IntStream.rangeClosed(0, last)
              .map(d -> Math.min(chunk[d], whole[d] - corner[d]))
              .toArray();
      int[] row = new int[last];
      do {
        long to = 0;
        int from = 0;
        for (int d = 0; d <= last; d++) {
          int index = d < last ? row[d] : 0;
          to = to * whole[d] + corner[d] + index;
          from = from * chunk[d] + index;
        }
        all.put(to * element, bytes, from * element, inside[last] * element);
      } while (advance(row, ones, inside));
    } while (advance(corner, chunk, whole));
    return all;
  }

  /** Counts an index on as an odometer does, and says whether it is still short of its end. */
  private static boolean advance(int[] index, int[] steps, int[] ends) {
    for (int d = index.length - 1; d >= 0; d--) {
      if (steps[d] < ends[d] - index[d]) {
        index[d] += steps[d];
        return true;
      }
      index[d] = 0;
    }
    return false;
  }
}
