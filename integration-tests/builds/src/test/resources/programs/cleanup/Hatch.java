import dev.precept.Privileged;
import lombok.Cleanup;

/** javac shows processors no annotation on a local variable, so it sees only Precept's here. */
public class Hatch {
  void close() {
    System.out.print("closed");
  }

  @Privileged("the crew may open it")
  public static void main(String[] arguments) {
    @Cleanup Hatch hatch = new Hatch();
  }
}
