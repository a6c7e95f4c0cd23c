package bank;

import dev.precept.*;
import java.util.List;
import lombok.*;

@Value
@Builder
@TotallyOrdered("owner.name, active desc, number")
@WeaklyOrdered(name = "ByOwner", value = "owner")
public class Account implements AccountOrdering.Natural {
  Owner owner;
  boolean active;
  long number;

  @Data
  @AllArgsConstructor
  @TotallyOrdered("name")
  public static class Owner {
    private String name;
  }

  @Getter
  static class Base {
    private int rank;
  }

  @WeaklyOrdered("rank, depth")
  @lombok.experimental.Accessors(fluent = true)
  @Getter
  static class Branch extends Base {
    private int depth;
  }

  @Concept
  public interface Numbered {
    long getNumber();
  }

  @Getter
  @AllArgsConstructor
  @Models(Numbered.class)
  @Guarded
  @RequiresPermission("card:read")
  static class Card {
    @Getter(onMethod_ = @Unrestricted)
    private long number;

    private int pin;
  }

  @PermissionCatalog
  @lombok.experimental.UtilityClass
  static class Rights {
    final String READ = "card:read";
  }

  interface Limits {
    @Memoized
    default long limit(Account account) {
      return account.getNumber();
    }
  }

  @With
  @Builder
  @CompactOptional(min = 0, max = 9)
  record Tier(int level) {}

  @SneakyThrows
  public static void main(String[] arguments) {
    val first = Account.builder().owner(new Owner("Al")).number(2).build();
    val second = new Account(new Owner("Bo"), true, 1);
    System.out.print(
        List.of(
            first.isLessThan(second),
            Account_NumberedOps.getNumber(first),
            new Account_CardGuard(new Card(3, 0)).getNumber(),
            new Account_LimitsMemoizer(new Limits() {}).limit(second),
            Account_TierSlots.pack(Tier.builder().level(4).build()),
            Account_RightsCatalog.INSTANCE.permissions()));
  }
}
