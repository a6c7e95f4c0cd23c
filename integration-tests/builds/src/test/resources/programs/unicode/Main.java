package ılık.şehir;

import dev.precept.*;
import dev.precept.access.*;
import java.util.List;

/** Turkish gives I and i other cases, which shows any use of the default locale. */
public final class Main {
  @TotallyOrdered("ilçe NULLS FIRST IGNORE CASE, ilçe NULLS FIRST, ısı DESC, id")
  @WeaklyOrdered(name = "İle", value = "ısı")
  public record İl(String ilçe, int ısı, int id) implements Main_İlOrdering.Natural {}

  @WeaklyOrdered("id, index, ışık, ünlü")
  public static final class Bean {
    public int getId() { return 0; }
    public boolean isIndex() { return true; }
    public int getIşık() { return 0; }
    public int getÜnlü() { return 0; }
  }

  @PermissionCatalog
  public static final class İzinler {
    public static final String SİL = "işçi:sil";
    public static final String SIL = "ışçı:sıl";
    public static final String EDIT = "item:edit";
  }

  @Guarded(catalog = İzinler.class)
  public interface İşçiler<Ş> {
    @RequiresPermission(İzinler.SİL)
    default void sil(Ş işçi) {}

    @RequiresPermission(anyOf = {İzinler.SIL, İzinler.EDIT})
    default void sıl() {}

    @RequiresPermission(İzinler.EDIT)
    default void edit() {}

    @Memoized
    @Unrestricted
    default int ikiKatı(int sayı) {
      return 2 * sayı;
    }
  }

  @Concept
  public interface Ölçülü {
    int ölçü();
  }

  @Models(Ölçülü.class)
  @CompactOptional(min = -1000, max = 1000)
  public record Işık(int ölçü) {}

  public record İp(int ölçü) {}

  /** Letters with no case, and letters and symbols beyond the basic plane. */
  @TotallyOrdered("名前, 𝒳 desc, $cost")
  public record 社員(String 名前, int 𝒳, int $cost) {}

  @Guarded
  public static final class 𐐀Door {
    @RequiresPermission({"社員:削除", "社員:閲覧", "🔑", "straße", "STRASSE", "\\u000a/"})
    public void 𐐨pen() {}
  }

  public interface 𐐀Sums {
    @Memoized
    default int 𐐨ne(int 𝒳) {
      return 𝒳;
    }
  }

  public static void main(String[] arguments) {
    var işçiler = new Main_İşçilerGuard<>(new Main_İşçilerMemoizer<>(new İşçiler<String>() {}));
    boolean named = false;
    try {
      işçiler.sil("");
    } catch (PermissionDeniedException denied) {
      named = denied.getMessage().contains(İzinler.SİL);
    }
    System.out.print(
        List.of(
            new İl("ITEM", 1, 1).isLessThan(new İl("item", 2, 1)),
            Main_İlİle.INSTANCE.compare(new İl("", 1, 1), new İl("", 2, 1)),
            named,
            işçiler.ikiKatı(2),
            Main_ÖlçülüOps.ölçü(new Işık(5)) + Main_ÖlçülüOps.ölçü(new İp(1)),
            Main_社員Ordering.INSTANCE.less(new 社員("", 2, 0), new 社員("", 1, 0)),
            new Main_𐐀SumsMemoizer(new 𐐀Sums() {}).𐐨ne(1),
            Main_İzinlerCatalog.INSTANCE.permissions().contains("ışçı:sıl"),
            Main_IşıkSlots.pack(new Işık(-1000))));
  }
}
