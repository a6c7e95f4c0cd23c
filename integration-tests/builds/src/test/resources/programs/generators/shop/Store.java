package shop;

import dev.precept.*;
import dev.precept.access.Protected;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

@Guarded(catalog = Rights.class)
@RequiresPermission(Rights.READ)
@SuppressWarnings({"overloads", "try", "rawtypes", "unchecked", "FunctionalInterfaceClash"})
public interface Store<@EqualityComparable K> extends Serializable, AutoCloseable {
  @Memoized
  String find(K key) throws IOException;

  @Memoized(maximumSize = 2)
  double mean(@Fingerprint double[] samples, int from, String unit);

  @Memoized
  List<String> names();

  @Memoized
  default long paths(int steps) {
    return steps < 2 ? 1 : paths(steps - 1) + paths(steps - 2);
  }

  @RequiresPermission(anyOf = {Rights.WRITE, Rights.ADMIN})
  void edit(@On Protected page, String... lines);

  <T> List<T> listOf(T... values);

  <X extends Exception> void raise(X failure) throws X;

  void visit(Consumer<K> visitor);

  void visit(Function<K, String> visitor);

  List raw(List values);

  Future<String> later();

  @Override
  @Unrestricted
  void close() throws Exception;
}
