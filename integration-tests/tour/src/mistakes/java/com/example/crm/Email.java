package com.example.crm;

/** Its equals ignores case and its hashCode does not, so a HashSet keeps both spellings. */
record Email(String address) {
  @Override
  public boolean equals(Object other) {
    return other instanceof Email that && address.equalsIgnoreCase(that.address);
  }

  @Override
  public int hashCode() { // expect warning: equality.law
    return address.hashCode();
  }
}
