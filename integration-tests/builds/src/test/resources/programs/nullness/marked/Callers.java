package marked;

import loose.*;

/** Passes null wherever the sources allow it, so the generated classes must allow it too. */
final class Callers {
  private Callers() {}

  static void call(ContactsGuard<String> contacts, NotesGuard notes, Notes_OldGuard old) {
    contacts.phone(null);
    contacts.digest(null, null);
    contacts.entry(null);
    Contacts_LookupOps.find(new Contacts.Empty(), null);
    notes.unknown(null);
    old.find(null);
  }

  static void call(Contacts_OldGuard old, Contacts_FilterGuard filter) {
    old.find(null);
    filter.accept(null, "");
  }
}
