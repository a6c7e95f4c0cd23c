package shop;

import dev.precept.*;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;

@Concept
public interface Feed<E> extends Serializable, AutoCloseable {
  E next() throws IOException;

  void skip(int... counts);

  <R> List<R> drain(Function<? super E, ? extends R> mapper);

  @Override
  void close() throws IOException;

  @Models(Feed.class)
  final class Echo<E> {
    private final E value;

    public Echo(E value) {
      this.value = value;
    }

    public E next() {
      return value;
    }

    public void skip(int... counts) {}

    public <R> List<R> drain(Function<? super E, ? extends R> mapper) {
      return List.of(mapper.apply(value));
    }

    public void close() {}
  }
}
