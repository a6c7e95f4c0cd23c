package com.example.crm;

import dev.precept.WeaklyOrdered;

/** A key is misspelt. */
@WeaklyOrdered("lastNmae, firstName") // expect: ordering.key
record Contact(String firstName, String lastName) {}
