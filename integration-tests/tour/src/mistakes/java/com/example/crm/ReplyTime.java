package com.example.crm;

/** Claims to be Addable, but an average of averages depends on which two come first. */
record ReplyTime(int hours) implements Addable<ReplyTime> { // expect warning: concept.law
  @Override
  public ReplyTime add(ReplyTime other) {
    return new ReplyTime((hours + other.hours) / 2);
  }
}
