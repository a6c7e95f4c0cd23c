/** Has a name that any command line can pass, and runs the program in a Turkish locale. */
public final class Start {
  public static void main(String[] arguments) {
    java.util.Locale.setDefault(java.util.Locale.forLanguageTag("tr-TR"));
    ılık.şehir.Main.main(arguments);
  }
}
