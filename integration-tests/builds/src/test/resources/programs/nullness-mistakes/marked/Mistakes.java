package marked;

import java.util.Comparator;
import loose.NotesGuard;

/** Mistakes for Precept, Error Prone and NullAway. The marker "javac" is any tool's but Precept's. */
final class Mistakes {
  static final Comparator<Integer> BROKEN = (a, b) -> a < b ? -1 : 1; // expect warning: ordering.law

  boolean forErrorProne(String name) {
    return name.equals(name); // expect: javac
  }

  int forNullAway(ContactsGuard<String> contacts, NotesGuard notes, Contacts_OldGuard old) {
    notes.find(null); // expect: javac
    old.strict(null); // expect: javac
    return contacts.phone("Al").length(); // expect: javac
  }

  int forPrecept(Contacts<String> contacts) {
    return contacts.digest(null, null); // expect: permission.unguarded
  }
}
