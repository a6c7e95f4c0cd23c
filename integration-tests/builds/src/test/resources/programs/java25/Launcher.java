import dev.precept.range.*;

record Note(int value) {}

void main() {
  var slots = new Vault_CoinSlots(1);
  slots.set(0, new Vault.Coin(3));
  Vault vault =
      new Vault() {
        public int open() {
          return 0;
        }

        @Deprecated
        public List<Path> keys() {
          return List.of();
        }
      };
  @SuppressWarnings("deprecation")
  var keys = new VaultGuard(new VaultMemoizer(vault)).keys();
  IO.print(
      List.of(
          Vault_CoinOrdering.INSTANCE.less(new Vault.Coin(1), new Vault.Coin(2)),
          Vault_ValuedOps.value(slots.get(0).orElseThrow()),
          Vault_ValuedOps.value(new Note(4)),
          Ranges.of(new int[] {9, 5}).minBy(number -> number).orElseThrow(),
          keys,
          Vault_RightsCatalog.INSTANCE.permissions()));
}
