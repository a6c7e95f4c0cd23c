package crm;

import dev.precept.Generated;
import dev.precept.Privileged;
import dev.precept.Unrestricted;
import dev.precept.access.Checkpoint;
import dev.precept.access.GuardWrapper;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks the current subject's permissions before each call to a {@code Customers}.
 */
@Privileged("each method checks before it calls the delegate")
@SuppressWarnings("all")
@Generated
public final class CustomersGuard<K extends Comparable<K>> {
  private static final Checkpoint CUSTOMER_READ_AND_AUDIT_OR_EXPORT = Checkpoint.allOf("customer:read").andAnyOf("audit",
      "export");

  private static final Checkpoint CUSTOMER_READ = Checkpoint.allOf("customer:read");

  private final Customers<K> delegate;

  /**
   * Guards {@code delegate}, which it never hands out.
   */
  public CustomersGuard(Customers<K> delegate) {
    this.delegate = Objects.requireNonNull(delegate, "delegate");
  }

  /**
   * A guard with the delegate's own type, for callers compiled without Precept.
   */
  public static <K extends Comparable<K>> Customers<K> wrap(Customers<K> delegate) {
    return new WrappedCustomers<>(new CustomersGuard<>(delegate));
  }

  /**
   * Open to anyone.
   */
  public int count() {
    return this.delegate.count();
  }

  /**
   * Needs "customer:read" and one of "audit" or "export".
   */
  public <T> List<T> export(Function<? super String, T> format, String... columns) {
    CUSTOMER_READ_AND_AUDIT_OR_EXPORT.require();
    return this.delegate.<T>export(format, columns);
  }

  /**
   * Needs "customer:read".
   */
  public @Nullable String find(K id) throws IOException {
    CUSTOMER_READ.require();
    return this.delegate.find(id);
  }

  private static final class WrappedCustomers<K extends Comparable<K>> implements Customers<K>, GuardWrapper {
    private final CustomersGuard<K> guard;

    WrappedCustomers(CustomersGuard<K> guard) {
      this.guard = guard;
    }

    @Override
    @Unrestricted
    public int count() {
      return this.guard.count();
    }

    @Override
    @Unrestricted
    public <T> List<T> export(Function<? super String, T> format, String... columns) {
      return this.guard.<T>export(format, columns);
    }

    @Override
    @Unrestricted
    public @Nullable String find(K id) throws IOException {
      return this.guard.find(id);
    }
  }
}
