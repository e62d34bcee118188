package huebit.vectors.romfile;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import huebit.io.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;

/** Hands out zeroed pages: from the heap at first, then from a mapped temporary file. */
final class PageSpace {
  private static final int SLAB = 1 << 25;

  private long fromHeap;
  private ByteBuffer slab = ByteBuffer.allocate(0);

  ByteBuffer take(int size) {
    if (fromHeap + size <= SLAB) {
      fromHeap += size;
      return ByteBuffer.allocate(size);
    }
    if (slab.remaining() < size) {
      slab = mappedSlab();
    }
    ByteBuffer page = slab.slice(slab.position(), size);
    slab.position(slab.position() + size);
    return page;
  }

  private static ByteBuffer mappedSlab() {
    try (FileChannel file =
        FileChannel.open(Files.createTempFile("huebit", ".rom"), READ, WRITE, DELETE_ON_CLOSE)) {
      // Written out first, so that a full disk is an error here and not a fault in a later store.
      ByteBuffer zeros = ByteBuffer.allocate(1 << 16);
      while (file.size() < SLAB) {
        file.write(zeros.clear());
      }
      return file.map(FileChannel.MapMode.READ_WRITE, 0, SLAB);
    } catch (IOException e) {
      throw BadInputException.unwritable("a temporary file for a large ROM", e);
    }
  }
}
