package dev.precept.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Unlike the JDK's pipes, and like a process's, it outlives the threads that write to it. */
final class BytePipe {
  private static final int END = -1;

  private final BlockingQueue<Integer> bytes = new LinkedBlockingQueue<>();

  final OutputStream sink =
      new OutputStream() {
        @Override
        public void write(int value) {
          bytes.add(value & 0xff);
        }

        @Override
        public void close() {
          bytes.add(END);
        }
      };

  final InputStream source =
      new InputStream() {
        private boolean ended;

        @Override
        public int read() throws IOException {
          try {
            int value = ended ? END : bytes.take();
            ended = value == END;
            return value;
          } catch (InterruptedException e) {
            throw new InterruptedIOException();
          }
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
          int count = 0;
          while (count < length && (count == 0 || !bytes.isEmpty())) {
            int value = read();
            if (value == END) {
              return count == 0 ? END : count;
            }
            into[offset + count++] = (byte) value;
          }
          return count;
        }
      };
}
