package dev.precept.access;

record Page(Protected parent, String owner, Acl acl) implements Protected {
  static Page of(Acl.Builder acl) {
    return new Page(null, null, acl.build());
  }

  static Page ownedBy(String owner, Acl.Builder acl) {
    return new Page(null, owner, acl.build());
  }

  Page child(Acl.Builder acl) {
    return new Page(this, null, acl.build());
  }
}
