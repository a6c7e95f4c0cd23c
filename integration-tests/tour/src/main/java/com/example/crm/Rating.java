package com.example.crm;

/** Has the method that {@link Addable} asks for, but an average of averages breaks its axiom. */
record Rating(double stars) {
  public Rating add(Rating other) {
    return new Rating((stars + other.stars) / 2);
  }
}
