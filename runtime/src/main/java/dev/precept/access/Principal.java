package dev.precept.access;

import java.util.Objects;

/** Whom a grant or an ACL entry is for. Only a claim has a value. */
record Principal(Kind kind, String name, String value) {
  static final Principal EVERYONE = new Principal(Kind.EVERYONE, "", "");

  enum Kind {
    USER,
    ROLE,
    RESOURCE_ROLE,
    CLAIM,
    ACCOUNT,
    EVERYONE
  }

  static Principal user(String name) {
    return new Principal(Kind.USER, Objects.requireNonNull(name, "user"), "");
  }

  static Principal role(String name) {
    return new Principal(Kind.ROLE, Objects.requireNonNull(name, "role"), "");
  }

  static Principal resourceRole(String name) {
    return new Principal(Kind.RESOURCE_ROLE, Objects.requireNonNull(name, "role"), "");
  }

  static Principal claim(String type, String value) {
    return new Principal(
        Kind.CLAIM, Objects.requireNonNull(type, "type"), Objects.requireNonNull(value, "value"));
  }

  static Principal account(String name) {
    return new Principal(Kind.ACCOUNT, Objects.requireNonNull(name, "account"), "");
  }

  @Override
  public String toString() {
    return switch (kind) {
      case USER -> "user " + Names.quote(name);
      case ROLE -> "role " + Names.quote(name);
      case RESOURCE_ROLE -> "resource role " + Names.quote(name);
      case CLAIM -> "claim " + Names.quote(name) + ":" + Names.quote(value);
      case ACCOUNT -> "account " + Names.quote(name);
      case EVERYONE -> "everyone";
    };
  }
}
